<mappings>
  <mapping type="one-way">
    <class-a>dev.levelled.boot.MapperBeanTest$Order</class-a>
    <class-b>dev.levelled.boot.MapperBeanTest$Invoice</class-b>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:office"><a>this</a><b>ofice</b></field>
  </mapping>
</mappings>
