<?xml version="1.0" encoding="UTF-8"?>
<!-- What Carnet lends to FIX 4.2 from 4.4, under the same tags. -->
<fix>
  <messages>
    <message name="OrderMassCancelRequest" msgtype="q" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="MassCancelRequestType" required="Y"/>
      <field name="Symbol" required="N"/>
      <field name="Side" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="Text" required="N"/>
    </message>
    <message name="OrderMassCancelReport" msgtype="r" msgcat="app">
      <field name="ClOrdID" required="N"/>
      <field name="OrderID" required="Y"/>
      <field name="MassCancelRequestType" required="Y"/>
      <field name="MassCancelResponse" required="Y"/>
      <field name="MassCancelRejectReason" required="N"/>
      <field name="TotalAffectedOrders" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="Text" required="N"/>
    </message>
    <message name="NewOrderCross" msgtype="s" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <field name="CrossPrioritization" required="Y"/>
      <group name="NoSides" required="Y">
        <field name="Side" required="Y"/>
        <field name="ClOrdID" required="Y"/>
        <field name="Account" required="N"/>
        <field name="OrderQty" required="Y"/>
        <field name="OrderCapacity" required="N"/>
        <field name="CustomerOrFirm" required="N"/>
      </group>
      <field name="Symbol" required="Y"/>
      <field name="HandlInst" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N"/>
    </message>
  </messages>
  <fields>
    <field name="MsgType">
      <value enum="q" description="ORDER_MASS_CANCEL_REQUEST"/>
      <value enum="r" description="ORDER_MASS_CANCEL_REPORT"/>
      <value enum="s" description="NEW_ORDER_CROSS"/>
    </field>
    <field name="OrdType">
      <value enum="K" description="MARKET_WITH_LEFTOVER_AS_LIMIT"/>
    </field>
    <field name="TimeInForce">
      <value enum="7" description="AT_THE_CLOSE"/>
    </field>
    <field number="528" name="OrderCapacity" type="CHAR"/>
    <field number="530" name="MassCancelRequestType" type="CHAR"/>
    <field number="531" name="MassCancelResponse" type="CHAR"/>
    <field number="532" name="MassCancelRejectReason" type="INT"/>
    <field number="533" name="TotalAffectedOrders" type="INT"/>
    <field number="548" name="CrossID" type="STRING"/>
    <field number="549" name="CrossType" type="INT"/>
    <field number="550" name="CrossPrioritization" type="INT"/>
    <field number="552" name="NoSides" type="INT"/>
  </fields>
</fix>
