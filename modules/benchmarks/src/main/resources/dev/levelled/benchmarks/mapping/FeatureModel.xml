<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FeatureModel$MapBacked</class-b>
    <field><a key="language">headers</a><b>language</b></field>
    <field><a key="retries">headers</a><b>retries</b></field>
    <field><a>subject</a><b key="subject">details</b></field>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FeatureModel$Indexed</class-b>
    <field><a>tags[0]</a><b>firstTag</b></field>
    <field><a>contacts[0].name</a><b>senderName</b></field>
    <field><a>contacts[1]</a><b>recipient</b></field>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FeatureModel$Iterated</class-b>
    <field><a>contacts</a><b set-method="addRecipient" type="iterate">recipients</b>
      <b-hint>dev.levelled.benchmarks.mapping.FeatureModel$ContactDto</b-hint>
    </field>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FeatureModel$GetterOnly</class-b>
    <field><a>contacts</a><b>contacts</b>
      <b-hint>dev.levelled.benchmarks.mapping.FeatureModel$ContactDto</b-hint>
    </field>
  </mapping>

  <mapping type="one-way" stop-on-errors="false">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FeatureModel$Lenient</class-b>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.FeatureModel$Message</class-a>
    <class-b>dev.levelled.benchmarks.mapping.Letter</class-b>
  </mapping>
</mappings>
