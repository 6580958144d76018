<?xml version="1.0" encoding="UTF-8"?>
<!-- For whom an order is. Order entry shares these with the schemas that speak of trades. -->
<types package="dev.carnet.sbe.orders">
  <enum name="AccountType" encodingType="uint8">
    <validValue name="FIRM">0</validValue>
    <validValue name="CLIENT">1</validValue>
    <validValue name="PROFESSIONAL">2</validValue>
  </enum>

  <set name="OrderFlags" encodingType="uint8">
    <choice name="insider">0</choice>
    <choice name="shareholder" description="A significant shareholder">1</choice>
    <choice name="allOrNone" description="Always refused">2</choice>
    <choice name="minimumQuantity" description="Always refused">3</choice>
  </set>
</types>
