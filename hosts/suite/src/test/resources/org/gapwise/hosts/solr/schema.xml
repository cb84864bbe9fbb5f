<schema name="prose" version="1.7">
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="string" class="solr.StrField" postingsFormat="Gapwise"/>
  <fieldType name="text" class="solr.TextField" postingsFormat="Gapwise">
    <analyzer>
      <tokenizer name="standard"/>
    </analyzer>
  </fieldType>

  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="id" type="string"/>
  <field name="number" type="long"/>
  <field name="tag" type="string"/>
  <field name="body" type="text"/>
  <uniqueKey>id</uniqueKey>
</schema>
