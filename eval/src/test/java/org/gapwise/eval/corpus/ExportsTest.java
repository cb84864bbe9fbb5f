package org.gapwise.eval.corpus;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.decode.Lines;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What search servers and log shippers write. In the samples, ' stands for a double quote. */
public class ExportsTest {
  private static final List<String> TEXTS = List.of("user logged in", "disk full");
  private static final ReadSettings SKIPPING = new ReadSettings(null, null, null, true);
  private static final String HITS =
      "{'took':1,'hits':{'total':{'value':2},'hits':[{'_index':'my index','_id':'x','_source':"
          + "{'body':'$1'}},{'_index':'my index','_id':'y','_source':{'body':'$2'}}]}}";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyLayoutOfJsonGivesItsDocuments() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    for (String sample :
        List.of(
            "[{'body':'$1'},{'body':'$2'}]",
            "['$1','$2']",
            "{'docs':[{'body':'$1'},{'body':'$2'}],'source':'an export with a rather long name'}",
            "{'documents':['$1','$2']}",
            "{'a':{'body':'$1'},'b':{'body':'$2'}}",
            "{'n':{'0':7,'1':8},'remark':{'0':'$1','1':'$2'}}",
            "{'result-set':{'docs':[{'text':'$1'},{'text':'$2'},{'EOF':true,'RESPONSE_TIME':3}]}}",
            "{'results':[[{'field':'@message','value':'$1'}],[{'field':'@message','value':'$2'}]]}",
            "{'n':[7,8],'remark':['$1','$2']}",
            "[[1700000000,{'log':'$1','stream':'stdout'}],[1700000001,{'log':'$2'}]]",
            "{'columns':['agent','message'],'data':[['a name longer than the text','$1'],['','$2']]}",
            "{'tables':[{'columns':[{'name':'n'},{'name':'Message'}],'rows':[[7,'$1'],[8,'$2']]}]}",
            "{'page':1,'content':[{'remark':'$1'},{'remark':'$2'}]}",
            "{'message':'','data':[{'text':'$1'},{'text':'$2'}]}",
            HITS,
            "{'took':3,'responses':[" + HITS + ",{'hits':{'hits':[]}}]}",
            "{'hits':{'hits':[{'_id':'1','fields':{'body':['$1']}},{'fields':{'body':['$2']}}]}}",
            "{'responseHeader':{'params':{'q':'*:*'}},'response':{'numFound':2,'docs':"
                + "[{'id':'1','remark_t':['$1']},{'id':'2','remark_t':['$2']}]}}",
            "{'grouped':{'f':{'groups':[{'doclist':{'docs':[{'text':'$1'},{'text':'$2'}]}}]}}}",
            "{'logGroup':'g','logEvents':[{'id':'1','message':'$1'},{'id':'2','message':'$2'}]}",
            "{'resourceLogs':[{'scopeLogs':[{'logRecords':"
                + "[{'body':{'stringValue':'$1'}},{'body':{'stringValue':'$2'}}]}]}]}",
            "{'status':'success','data':{'result':[{'stream':{'app':'a'},"
                + "'values':[['1700000000000','$1'],['1700000000001','$2']]}]}}")) {
      String json = filled(sample);
      assertEquals(sample, TEXTS, texts(write("a.json", json)));
      assertEquals(sample, TEXTS, texts(write("a.json", mapper.readTree(json).toPrettyString())));
    }
  }

  @Test
  public void everyKindOfLinesGivesItsDocuments() throws IOException {
    for (String sample :
        List.of(
            "{'body':'$1'}{'body':'$2'}",
            "{'body':'$1','score':NaN} // by hand\n{'body':'$2',}",
            "{\n'body':'$1'\n}\n{\n'body':'$2'\n}",
            "\u001e{'body':'$1'}\n\u001e{'body':'$2'}",
            """
            {'index':{'_id':'0'}}
            {'body':'$1'}
            {'delete':{'_id':'7'}}
            {'create':{}}
            {'body':'$2'}
            """,
            "{'index':{}}\n{'body':'$1'}\n{'update':{'_id':'1'}}\n{'doc':{'body':'$2'}}",
            "{'_index':'i','_source':{'text':'$1'}}\n{'_index':'i','_source':{'text':'$2'}}",
            HITS + "\n{'_scroll_id':'abc','hits':{'hits':[]}}",
            "{'add':{'doc':{'text':'$1'}},'add':{'doc':{'text':'$2'}},'commit':{}}",
            "{'items':[{'body':'$1'},{'body':'$2'}]}\n{'items':[]}",
            "{'remark':'$1','items':[{'sku':'4006381333931-0001-XL'}]}\n{'remark':'$2'}",
            "[1700000000.5, {'log':'$1'}]\n[1700000001, {'log':'$2'}]",
            "{'_msg':'$1','_stream':'a name longer than the text'}\n{'_msg':'$2'}",
            "{'schema':[{'name':'host'},{'name':'body'}],'datarows':[['a name longer than the text','$1']]}\n{'cursor':'c','datarows':[['','$2']]}",
            "{'text':'$1','columns':['a'],'rows':[['a cell']]}\n{'text':'$2'}",
            "{'@mt':'$1','UserAgent':'a name longer than the text'}\n{'@mt':'$2'}",
            "{'log':'$1','stream':'stdout'}\n{'log':'$2','stream':'stderr'}",
            "{'MESSAGE':'$1','_CMDLINE':'a very long command line'}\n{'MESSAGE':'$2'}",
            "{'preview':false,'result':{'_raw':'$1'}}\n{'result':{'_raw':'$2'}}",
            "{'body':'$1','events':[{'text':'a record of its own, and a long one'}]}\n"
                + "{'body':'$2'}",
            "<add><doc><field name='id'>1</field><field name='text'>$1</field></doc>\n"
                + "<doc><field name='text'><![CDATA[$2]]></field></doc></add>",
            "<?xml version='1.0'?>\n<response><lst name='responseHeader'/><result><doc>"
                + "<arr name='remark'><str>$1</str></arr></doc><doc><str name='remark'>$2</str>"
                + "</doc></result></response>")) {
      assertEquals(sample, TEXTS, texts(write("export", filled(sample))));
    }
  }

  @Test
  public void idsComeFromActionsAndHits() throws IOException {
    Path bulk = write("a.ndjson", filled("{'index':{'_id':'0'}}\n{'body':'a'}"));
    assertEquals(List.of(new Doc("0", "", "a")), docs(Corpus.of(bulk, ReadSettings.DETECT)));
    for (String field : List.of("body", "_source.body")) {
      Corpus hits =
          Corpus.of(write("a.json", filled(HITS)), new ReadSettings(field, null, null, false));
      assertEquals(List.of("x", "y"), docs(hits).stream().map(Doc::id).toList());
      assertEquals(
          List.of(
              "Read 2 documents as json, with the text in '_source.body'.",
              "The documents are the elements of 'hits.hits'."),
          hits.reading().sentences());
    }
  }

  @Test
  public void datesIdsAndHashesAreNeverTheText() throws IOException {
    for (String other :
        List.of(
            "2024-01-02T10:00:00.123456Z",
            "Wednesday, 11 September 2024 10:00:00 PM GMT",
            "02/Jan/2024:10:00:00 +0000",
            "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08",
            "fd3a1c9e-aaaa-4bbb-cccc-ddddeeeeffff")) {
      for (String name : List.of("message", "what")) {
        String json = filled("{'@timestamp':'" + other + "','level':'info','" + name + "':'$2'}");
        assertEquals(List.of("disk full"), texts(write("a.jsonl", json)));
        String csv = "when," + name + "\n\"" + other + "\",disk full";
        assertEquals(List.of("disk full"), texts(write("a.csv", csv)));
      }
      refused(
          "--field can be one of: at, n", write("a.jsonl", filled("{'at':'" + other + "','n':1}")));
    }
  }

  @Test
  public void keysOfLettersAreNeverTheText() throws IOException {
    for (String name : List.of("traceId", "userID", "X-Request-Id", "commit_hash")) {
      String json = filled("{'" + name + "':'QWxhZGRpbjpvcGVuIHNlcFtZQ','paid':'yes'}");
      assertEquals(name, List.of("yes"), texts(write("a.jsonl", json)));
    }
  }

  @Test
  public void aMessageWinsOverABodyOnlyIfThatHasHardlyAWord() throws IOException {
    for (String body : List.of("''", "null", "512", "'9f86d081884c7d65'", "'ok'")) {
      String lines = "{'message':'$1'}\n{'message':'$2','body':" + body + "}";
      assertEquals(body, TEXTS, texts(write("a.jsonl", filled(lines))));
    }
    String both = "{'message':'a message longer than the text','body':'$2'}";
    assertEquals(List.of("disk full"), texts(write("a.jsonl", filled(both))));
  }

  @Test
  public void thePartsOfAnExportNeedNoExtension() throws IOException {
    write("app.json.1", filled("{'message':'$1'}\n"));
    write("part-00000", filled("{'message':'$2'}\n"));
    write("_SUCCESS", "");
    assertEquals(TEXTS, texts(folder.getRoot().toPath()));
    write("settings", filled("{'n':1}"));
    assertEquals(filled("{'n':1}"), texts(folder.getRoot().toPath()).get(2));
  }

  @Test
  public void aListOnOneLineMayBeLongerThanAnyRecord() throws IOException {
    String element = "{\"body\":\"" + "word ".repeat(20_000) + "\"}";
    int count = Lines.MAX_RECORD_CHARS / element.length() + 10;
    String list = "[" + String.join(",", Collections.nCopies(count, element)) + "]";
    for (String json : List.of(list, "{\"a\":{\"pages\":" + list + ",\"b\":[1]},\"c\":2}")) {
      Corpus corpus = Corpus.of(write("long", json), ReadSettings.DETECT);
      Set<String> ids = new HashSet<>();
      corpus.forEach(doc -> ids.add(doc.id()));
      assertEquals(count, ids.size());
    }
  }

  @Test
  public void streamedRowsHaveTheNamesOfTheirHeader() throws IOException {
    String rows =
        String.join(",", Collections.nCopies(50_000, "['a name longer than the text','$2']"));
    Path reply = write("a.json", filled("{'columns':['host','body'],'rows':[" + rows + "]}"));
    assertEquals(Collections.nCopies(50_000, "disk full"), texts(reply));
  }

  @Test
  public void badRecordsStopTheRunOrAreCounted() throws IOException {
    for (String bad :
        List.of(
            "{'level':'info'}",
            "java.lang.IllegalStateException: no",
            "\tat Main.main(Main.java:1)",
            "[main] ERROR no",
            "[2024-01-02 10:00:00] no",
            "404 not found",
            "[404] not found",
            "{'message':'cut sh",
            "{'message':'cut',")) {
      String good = "{'message':'$1'}\n";
      String last = "{'message':'$2'}\n";
      for (String lines :
          List.of(good + bad + "\n" + last, bad + "\n" + good + last, good + last + bad)) {
        Path file = write("app.log", filled(lines));
        refused("line " + (lines.lines().toList().indexOf(bad) + 1) + ": ", file);
        refused("--skip-bad-records", file);
        Corpus corpus = Corpus.of(file, SKIPPING);
        assertEquals(lines, TEXTS, docs(corpus).stream().map(Doc::text).toList());
        assertEquals(lines, 1, corpus.reading().skippedRecords());
      }
    }
    Corpus table = Corpus.of(write("a.csv", "id,body\n1,a\n2,x,y\n3,\"b\"c\n4,d\n"), SKIPPING);
    assertEquals(List.of("1", "4"), docs(table).stream().map(Doc::id).toList());
    assertEquals(2, table.reading().skippedRecords());
  }

  @Test
  public void damageInsideAListAlwaysStops() throws IOException {
    Path file = write("a.json", filled("[{'body':'a'},\n{'body':oops},\n{'body':'b'}]"));
    Corpus corpus = Corpus.of(file, SKIPPING);
    UserError error = assertThrows(UserError.class, () -> docs(corpus));
    assertTrue(error.getMessage(), error.getMessage().contains("line 2: not valid JSON"));
    refused("not valid JSON", write("a.json", filled("[{'body':'a'},\n")));
    refused("line 2: not valid XML", write("a.xml", "<add><doc>\n</add>"));
  }

  @Test
  public void aFolderOfJsonHasADocumentAFileAndOneField() throws IOException {
    write("a.json", filled("{\n'name':'x',\n'remark':'$1'\n}"));
    write("b.json", filled("{\n'name':'a name longer than the text',\n'remark':'$2'\n}"));
    write("README.md", "About these files");
    assertEquals(TEXTS, texts(folder.getRoot().toPath()));
  }

  @Test
  public void descriptionsBesideAnExportAreCounted() throws IOException {
    write("app.mapping.json", filled("{'app':{'mappings':{'properties':{'a':{'type':'text'}}}}}"));
    write("dump.jsonl", filled("{'remark':'$1'}\n{'remark':'$2'}"));
    write("manifest.json", filled("{'description':'an export of ours'}"));
    Corpus corpus = Corpus.of(folder.getRoot().toPath(), ReadSettings.DETECT);
    assertEquals(TEXTS, docs(corpus).stream().map(Doc::text).toList());
    assertEquals(2, corpus.reading().skippedFiles());
  }

  @Test
  public void strangersInAFolderOfTextAreCounted() throws IOException {
    for (String name : List.of("a.txt", "b.md", "c.txt")) {
      write(name, name);
    }
    write("package.json", filled("{\n'name':'site',\n'description':'my notes'\n}"));
    write("tsconfig.json", "// a comment\n{}");
    write("logo.png", "not even an image");
    write("program", "\177ELF\2\1\1\0\0\0\0");
    Corpus corpus = Corpus.of(folder.getRoot().toPath(), ReadSettings.DETECT);
    assertEquals(List.of("a.txt", "b.md", "c.txt"), docs(corpus).stream().map(Doc::id).toList());
    assertEquals(
        List.of(
            "Read 3 documents as text, a document a file.",
            "Skipped 4 files with no documents, such as logo.png."),
        corpus.reading().sentences());
  }

  @Test
  public void aFolderOfLogsNamesTheFlagForLines() throws IOException {
    for (String name : List.of("app.log", "app.log.1", "access_log", "syslog.2")) {
      Path root = folder.newFolder().toPath();
      Files.writeString(root.resolve(name), "one\ntwo\n");
      Corpus files = Corpus.of(root, ReadSettings.DETECT);
      assertEquals(1, docs(files).size());
      assertTrue(name, files.reading().notes().toString().contains("--input-format lines"));
      Corpus lines = Corpus.of(root, new ReadSettings(null, null, InputFormat.LINES, false));
      assertEquals(2, docs(lines).size());
      assertEquals(List.of(), lines.reading().notes());
    }
  }

  @Test
  public void aPipeIsReadAgainFromItsStart() throws IOException {
    byte[] bytes = new byte[100_000];
    new Random(1).nextBytes(bytes);
    InputStream pipe = new ByteArrayInputStream(bytes);
    Replay replay = new Replay(() -> pipe);
    assertEquals(10, replay.open().readNBytes(10).length);
    assertEquals(bytes.length - 10, pipe.available());
    assertArrayEquals(bytes, replay.open().readAllBytes());
    assertArrayEquals(bytes, replay.open().readAllBytes());
  }

  private static String filled(String sample) {
    return sample.replace('\'', '"').replace("$1", TEXTS.get(0)).replace("$2", TEXTS.get(1));
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  private static void refused(String words, Path path) {
    UserError error = assertThrows(words, UserError.class, () -> texts(path));
    assertTrue(error.getMessage(), error.getMessage().contains(words));
  }

  private static List<String> texts(Path path) throws IOException {
    return docs(Corpus.of(path, ReadSettings.DETECT)).stream().map(Doc::text).toList();
  }

  private static List<Doc> docs(Corpus corpus) throws IOException {
    List<Doc> docs = new ArrayList<>();
    corpus.forEach(docs::add);
    return docs;
  }
}
