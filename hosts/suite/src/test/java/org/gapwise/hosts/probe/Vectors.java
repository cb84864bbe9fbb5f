package org.gapwise.hosts.probe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.perfield.PerFieldKnnVectorsFormat;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/**
 * Searches the vectors in a folder. Given the name of a vector format too, it first writes them.
 */
public final class Vectors {
  private static final String FIELD = "vector";
  private static final int DOCS = 16;

  private Vectors() {}

  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      if (args.length > 1) {
        write(directory, KnnVectorsFormat.forName(args[1]));
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        String format =
            FieldInfos.getMergedFieldInfos(reader)
                .fieldInfo(FIELD)
                .getAttribute(PerFieldKnnVectorsFormat.PER_FIELD_FORMAT_KEY);
        System.out.println("format " + KnnVectorsFormat.forName(format).getClass().getSimpleName());
        Query query = new KnnFloatVectorQuery(FIELD, vector(7), DOCS);
        System.out.println(
            "nearest " + new IndexSearcher(reader).search(query, 1).scoreDocs[0].doc);
      }
    }
  }

  private static void write(Directory directory, KnnVectorsFormat format) throws IOException {
    Codec full = Choice.parse("full");
    Codec codec =
        new FilterCodec(full.getName(), full) {
          @Override
          public KnnVectorsFormat knnVectorsFormat() {
            return new PerFieldKnnVectorsFormat() {
              @Override
              public KnnVectorsFormat getKnnVectorsFormatForField(String field) {
                return format;
              }
            };
          }
        };
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
      for (int doc = 0; doc < DOCS; doc++) {
        writer.addDocument(List.of(new KnnFloatVectorField(FIELD, vector(doc))));
      }
    }
  }

  /** The corners of a cube, which stay apart however they are quantized. */
  private static float[] vector(int doc) {
    return new float[] {doc & 1, (doc >> 1) & 1, (doc >> 2) & 1, (doc >> 3) & 1};
  }
}
