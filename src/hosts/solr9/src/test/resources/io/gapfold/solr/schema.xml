<?xml version="1.0" encoding="UTF-8"?>
<schema name="europarl" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="title" type="text"/>
  <field name="date" type="string"/>
  <field name="body" type="text"/>

  <dynamicField name="*_l" type="long"/>
  <dynamicField name="*_uninverted" type="string" docValues="false" uninvertible="true"/>
  <dynamicField name="*_offsets" type="text" storeOffsetsWithPositions="true"/>
  <dynamicField name="*_payloads" type="payloads"/>
  <dynamicField name="*_vector" type="vector"/>
  <dynamicField name="*_tag" type="tag"/>
  <dynamicField name="*_pinned" type="string"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="text" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
  <fieldType name="payloads" class="solr.TextField">
    <analyzer>
      <tokenizer name="whitespace"/>
      <filter name="delimitedPayload" encoder="float"/>
    </analyzer>
  </fieldType>
  <!-- More dimensions than Lucene's own codec allows: only Solr's codec accepts them. -->
  <fieldType name="vector" class="solr.DenseVectorField" vectorDimension="1025"/>
  <fieldType name="tag" class="solr.TextField" postingsFormat="FST50" omitNorms="true" omitTermFreqAndPositions="true">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
</schema>
