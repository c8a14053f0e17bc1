<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozer.sourceforge.net">
  <configuration>
    <variables>
      <variable name="channel">WEB</variable>
    </variables>
  </configuration>

  <mapping type="one-way">
    <class-a>shop.Order</class-a>
    <class-b>shop.Invoice</class-b>
    <field><a>id</a><b>number</b></field>
    <field custom-converter-id="constant" custom-converter-param="${channel}">
      <a>this</a><b>channel</b>
    </field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:head-office">
      <a>this</a><b>office</b>
    </field>
    <field custom-converter-id="source-to-target-list">
      <a>customer</a><b>recipients</b>
    </field>
  </mapping>
</mappings>
