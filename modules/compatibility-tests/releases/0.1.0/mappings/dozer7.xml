<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping">
  <mapping type="one-way">
    <class-a>shop.Mapping$Order</class-a>
    <class-b>shop.Mapping$Constants</class-b>
    <field custom-converter-id="to-boolean" custom-converter-param="TRUE"><a>this</a><b>flag</b></field>
    <field custom-converter-id="to-byte" custom-converter-param="1"><a>this</a><b>tiny</b></field>
    <field custom-converter-id="to-short" custom-converter-param="2"><a>this</a><b>small</b></field>
    <field custom-converter-id="to-int" custom-converter-param=" 3 "><a>this</a><b>count</b></field>
    <field custom-converter-id="to-long" custom-converter-param="4"><a>this</a><b>large</b></field>
    <field custom-converter-id="to-big-int" custom-converter-param="5"><a>this</a><b>huge</b></field>
    <field custom-converter-id="to-float" custom-converter-param="1.5"><a>this</a><b>ratio</b></field>
    <field custom-converter-id="to-double" custom-converter-param="2e3"><a>this</a><b>rate</b></field>
    <field custom-converter-id="to-big-decimal" custom-converter-param="9.90"><a>this</a><b>price</b></field>
    <field custom-converter-id="to-char" custom-converter-param="x"><a>this</a><b>letter</b></field>
    <field custom-converter-id="to-string" custom-converter-param="${missing:plain} \${kept}"><a>this</a><b>text</b></field>
    <field custom-converter-id="to-date" custom-converter-param="2020-01-31T09:30:00Z"><a>this</a><b>since</b></field>
  </mapping>
</mappings>
