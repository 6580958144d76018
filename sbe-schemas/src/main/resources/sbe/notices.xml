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
    <type name="UnderlyingName" primitiveType="char" length="14" characterEncoding="US-ASCII"/>

    <enum name="PriceType" encodingType="uint8">
      <validValue name="INTERMEDIATE">0</validValue>
      <validValue name="FINAL" description="A later one for the same trade replaces it">1</validValue>
    </enum>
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

  <sbe:message name="Allocated" id="20" blockLength="80"
               description="A trade in a basis book becomes one in its future. To the buyer, the seller and the market">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64" description="The firm's clientOrderId, or 0 for the market"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId" description="The basis book"/>
    <field name="tradeId" id="6" type="int64"/>
    <field name="price" id="7" type="Price" description="The underlying's price plus the basis, on or off the tick"/>
    <field name="quantity" id="8" type="Quantity"/>
    <field name="future" id="9" type="InstrumentId"/>
    <field name="tradeDate" id="10" type="int32" description="In days since 1970"/>
    <field name="priceType" id="11" type="PriceType"/>
    <field name="side" id="12" type="Side" description="The firm's; null for the market"/>
    <field name="underlying" id="13" type="UnderlyingName" description="Cut to fit"/>
  </sbe:message>
</sbe:messageSchema>
