<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the whole market may know. It never names a firm or shows hidden quantity.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.market" id="3" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <sbe:message name="Traded" id="1" blockLength="48"
               description="A trade">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="Price"/>
    <field name="quantity" id="5" type="Quantity"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="kind" id="7" type="TradeKind"/>
    <field name="aggressor" id="8" type="Side" description="Null unless one order met another in the book"/>
    <field name="implied" id="9" type="Implied"/>
  </sbe:message>

  <sbe:message name="StateChanged" id="2" blockLength="24"
               description="An instrument's new state">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="state" id="4" type="TradingState"/>
  </sbe:message>

  <sbe:message name="BandsPublished" id="3" blockLength="64"
               description="An instrument's bands, when they change and before each open. Y is null while it is off">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="control" id="3" type="Price"/>
    <field name="xLow" id="4" type="Price"/>
    <field name="xHigh" id="5" type="Price"/>
    <field name="yLow" id="6" type="OptionalPrice"/>
    <field name="yHigh" id="7" type="OptionalPrice"/>
    <field name="instrument" id="8" type="InstrumentId"/>
  </sbe:message>

  <sbe:message name="DepthLevel" id="4" blockLength="40"
               description="One price of a book, in answer to QueryBook: bids, then offers, best first">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="price" id="3" type="Price"/>
    <field name="shown" id="4" type="Quantity"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>

  <sbe:message name="IndicativePrice" id="5" blockLength="32"
               description="The price at which an auction would now trade, when it changes. Null if nothing would">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="price" id="3" type="OptionalPrice"/>
    <field name="instrument" id="4" type="InstrumentId"/>
  </sbe:message>

  <sbe:message name="LegTraded" id="6" blockLength="48"
               description="One leg of the strategy's trade just before. It is no book trade of the leg">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="price" id="4" type="Price"/>
    <field name="quantity" id="5" type="Quantity"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="kind" id="7" type="TradeKind"/>
  </sbe:message>

  <sbe:message name="ImpliedLevel" id="7" blockLength="40"
               description="The implied orders at one price, after the DepthLevels: bids, then offers, best first">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="price" id="3" type="Price"/>
    <field name="shown" id="4" type="Quantity"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="side" id="6" type="Side"/>
  </sbe:message>
</sbe:messageSchema>
