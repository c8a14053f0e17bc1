<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">
  <mapping>
    <class-a>shop.Person</class-a>
    <class-b>shop.Person</class-b>
    <field custom-converter-id="to-int" custom-converter-param="24"><a>age</a><b>age</b></field>
  </mapping>
</mappings>
