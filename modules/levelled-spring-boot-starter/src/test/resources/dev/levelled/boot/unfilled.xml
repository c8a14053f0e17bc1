<mappings>
  <mapping type="one-way">
    <class-a>dev.levelled.boot.MapperBeanTest$Order</class-a>
    <class-b>dev.levelled.boot.MapperBeanTest$Invoice</class-b>
  </mapping>
</mappings>
