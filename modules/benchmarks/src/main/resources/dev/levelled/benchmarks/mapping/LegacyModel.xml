<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <configuration>
    <date-format>dd/MM/yyyy</date-format>
  </configuration>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.LegacyModel$Contract</class-a>
    <class-b>dev.levelled.benchmarks.mapping.LegacyModel$ContractDto</class-b>
    <field map-id="dev.levelled.benchmarks.mapping.LegacyModel.brief"><a>holder</a><b>holder</b></field>
  </mapping>

  <!-- The map-ids start with the model's name, so that each copy of the model gets its own. -->
  <mapping map-id="dev.levelled.benchmarks.mapping.LegacyModel.brief" wildcard="false">
    <class-a>dev.levelled.benchmarks.mapping.LegacyModel$Holder</class-a>
    <class-b>dev.levelled.benchmarks.mapping.LegacyModel$HolderDto</class-b>
    <field><a>id</a><b>id</b></field>
    <field><a>name</a><b>name</b></field>
  </mapping>

  <mapping map-id="dev.levelled.benchmarks.mapping.LegacyModel.full">
    <class-a>dev.levelled.benchmarks.mapping.LegacyModel$Holder</class-a>
    <class-b>dev.levelled.benchmarks.mapping.LegacyModel$HolderDto</class-b>
    <field>
      <a>covers</a>
      <b>covers</b>
      <a-hint>dev.levelled.benchmarks.mapping.LegacyModel$Cover</a-hint>
      <b-hint>dev.levelled.benchmarks.mapping.LegacyModel$CoverXml</b-hint>
    </field>
  </mapping>

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.LegacyModel$Policy</class-a>
    <class-b>dev.levelled.benchmarks.mapping.LegacyModel$PolicyXml</class-b>
    <field custom-converter-id="cents"><a>premium</a><b>cents</b></field>
    <field>
      <a>covers</a>
      <b>covers</b>
      <a-hint>dev.levelled.benchmarks.mapping.LegacyModel$Cover</a-hint>
      <b-hint>dev.levelled.benchmarks.mapping.LegacyModel$CoverXml</b-hint>
    </field>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.LegacyModel$ClaimForm</class-a>
    <class-b>dev.levelled.benchmarks.mapping.LegacyModel$Claim</class-b>
  </mapping>
</mappings>
