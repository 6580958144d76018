<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the control plane tells a firm, or the market. It stages a notice, and the node publishes it with the commit.
  Each starts with the same five fields, of which the node fills in the first two. A firm of -1 is the market. A notice
  has no group or variable field, and a block of whole words, 80 bytes at most.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.notices" id="9" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>
  <xi:include href="accounts.xml"/>

  <types>
    <type name="Addressee" primitiveType="int32" description="A firm, or -1 for the market"/>
    <type name="Cause" primitiveType="char" length="47" characterEncoding="US-ASCII"/>
  </types>

  <sbe:message name="ReferralRefused" id="1" blockLength="80"
               description="The referral changed nothing">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="reason" id="6" type="Reason"/>
    <field name="cause" id="7" type="Cause" description="In words, cut to fit"/>
  </sbe:message>

  <sbe:message name="StrategyDefined" id="2" blockLength="32"
               description="The strategy is listed, as this instrument">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
  </sbe:message>
</sbe:messageSchema>
