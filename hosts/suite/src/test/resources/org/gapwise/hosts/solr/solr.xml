<solr>
  <solrcloud>
    <str name="host">127.0.0.1</str>
    <int name="hostPort">${hostPort}</int>
    <!-- context -->
    <int name="zkClientTimeout">60000</int>
  </solrcloud>
  <metrics enabled="false"/>
</solr>
