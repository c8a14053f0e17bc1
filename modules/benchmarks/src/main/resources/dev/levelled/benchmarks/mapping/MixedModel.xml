<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.MixedModel$Entity</class-a>
    <class-b>dev.levelled.benchmarks.mapping.MixedModel$EntityDto</class-b>
    <field><a>id</a><b>key</b></field>
  </mapping>

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.MixedModel$Account</class-a>
    <class-b>dev.levelled.benchmarks.mapping.MixedModel$AccountDto</class-b>
    <field><a>name</a><b>fullName</b></field>
  </mapping>

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.MixedModel$Invoice</class-a>
    <class-b>dev.levelled.benchmarks.mapping.MixedModel$InvoiceDto</class-b>
    <field><a>issued</a><b date-format="yyyy-MM-dd">issued</b></field>
    <field><a>payer.name</a><b>payerName</b></field>
  </mapping>

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.MixedModel$CardPayment</class-a>
    <class-b>dev.levelled.benchmarks.mapping.MixedModel$CardPaymentDto</class-b>
  </mapping>
</mappings>
