<?xml version="1.0" encoding="UTF-8"?>
<!-- What Carnet adds to both versions' dictionaries. An element changes the one of its name, or else joins the end. -->
<fix>
  <messages>
    <message name="Logon">
      <field name="CancelOnDisconnect" required="N"/>
    </message>
    <message name="NewOrderSingle">
      <field name="HandlInst" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="OrderCapacity" required="N"/>
      <field name="Professional" required="N"/>
      <field name="Insider" required="N"/>
      <field name="SignificantShareholder" required="N"/>
      <field name="CrossTag" required="N"/>
      <field name="CommittedTo" required="N"/>
      <field name="ConsentReference" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest">
      <field name="HandlInst" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="OrderCapacity" required="N"/>
    </message>
    <message name="OrderCancelRequest">
      <field name="TransactTime" required="N"/>
    </message>
    <message name="OrderMassCancelRequest">
      <field name="TransactTime" required="N"/>
    </message>
    <message name="NewOrderCross">
      <group name="NoSides">
        <field name="Professional" required="N"/>
        <field name="Insider" required="N"/>
        <field name="SignificantShareholder" required="N"/>
      </group>
      <field name="TransactTime" required="N"/>
    </message>
    <message name="QuoteCancel">
      <group name="NoQuoteEntries" required="N"/>
    </message>
  </messages>
  <fields>
    <field number="9001" name="CancelOnDisconnect" type="BOOLEAN"/>
    <field number="9002" name="Professional" type="BOOLEAN"/>
    <field number="9003" name="Insider" type="BOOLEAN"/>
    <field number="9004" name="SignificantShareholder" type="BOOLEAN"/>
    <field number="9005" name="CrossTag" type="STRING"/>
    <field number="9006" name="CommittedTo" type="STRING"/>
    <field number="9007" name="ConsentReference" type="STRING"/>
  </fields>
</fix>
