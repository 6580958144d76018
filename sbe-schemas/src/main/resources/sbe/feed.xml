<?xml version="1.0" encoding="UTF-8"?>
<!--
  The public feed: one message a frame. All start alike, with the message's number on its stream, the epoch, and the
  instrument or -1. Each but Trade, LegTrade and Notice says how something now stands, so hearing it twice does no harm. See docs/feed.md.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.feed" id="6" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <types>
    <type name="FeedSequence" primitiveType="int64" description="A message's place on its stream, from 1 in each epoch"/>
    <type name="Epoch" primitiveType="int32" description="Drawn at each start of the venue, and never 0"/>
    <type name="OptionalDay" primitiveType="int32" presence="optional" description="In days since 1970"/>
  </types>

  <sbe:message name="Heartbeat" id="1"
               description="Sent on the live stream every 100 ms. It repeats the last message's number, and takes none">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
  </sbe:message>

  <sbe:message name="SnapshotBegin" id="2"
               description="Starts a snapshot">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="liveSequence" id="4" type="FeedSequence" description="Apply the live messages after this one to it"/>
  </sbe:message>

  <sbe:message name="SnapshotEnd" id="3"
               description="Ends a snapshot">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="liveSequence" id="4" type="FeedSequence" description="It is exact once this live message is applied"/>
  </sbe:message>

  <sbe:message name="Order" id="10" blockLength="56"
               description="An order as it now stands, and the depth at its price">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp" description="0 in a snapshot"/>
    <field name="publicId" id="5" type="int64" description="Good for the epoch. At one price, the lowest trades first"/>
    <field name="price" id="6" type="Price"/>
    <field name="depth" id="7" type="Quantity" description="All that is now shown at this price and side"/>
    <field name="quantity" id="8" type="int32" description="0 once it has left the book"/>
    <field name="side" id="9" type="Side"/>
  </sbe:message>

  <sbe:message name="Trade" id="11" blockLength="56"
               description="A trade. It changes no book: Order messages do">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="tradeId" id="5" type="int64"/>
    <field name="price" id="6" type="Price"/>
    <field name="quantity" id="7" type="Quantity"/>
    <field name="kind" id="8" type="TradeKind"/>
    <field name="aggressor" id="9" type="Side" description="Null unless one order met another in the book"/>
    <field name="implied" id="10" type="Implied"/>
  </sbe:message>

  <sbe:message name="Statistics" id="12" blockLength="72"
               description="An instrument's trading day so far. Prices are null until a trade sets them">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="open" id="5" type="OptionalPrice"/>
    <field name="high" id="6" type="OptionalPrice"/>
    <field name="low" id="7" type="OptionalPrice"/>
    <field name="last" id="8" type="OptionalPrice"/>
    <field name="volume" id="9" type="Quantity"/>
    <field name="closedDay" id="10" type="OptionalDay" description="Null until the day is over and the figures final"/>
  </sbe:message>

  <sbe:message name="State" id="13" blockLength="32"
               description="An instrument's trading state">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="state" id="5" type="TradingState"/>
  </sbe:message>

  <sbe:message name="Bands" id="14"
               description="An instrument's control price and bands. Y is null while it is off">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="control" id="5" type="Price"/>
    <field name="xLow" id="6" type="Price"/>
    <field name="xHigh" id="7" type="Price"/>
    <field name="yLow" id="8" type="OptionalPrice"/>
    <field name="yHigh" id="9" type="OptionalPrice"/>
  </sbe:message>

  <sbe:message name="Indicative" id="15"
               description="The price at which an auction would now trade; null if nothing would, or none is coming">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="price" id="5" type="OptionalPrice"/>
  </sbe:message>

  <sbe:message name="Definition" id="16" blockLength="56"
               description="An instrument's entry in the directory. The frame is padded to a multiple of 8 bytes">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="grain" id="4" type="Price" description="The finest tick that it will ever have"/>
    <field name="tick" id="5" type="Price"/>
    <field name="fineBelow" id="6" type="OptionalPrice" description="Under this price the tick is the grain"/>
    <field name="minPrice" id="7" type="OptionalPrice"/>
    <field name="product" id="8" type="ProductId"/>
    <data name="symbol" id="9" type="Text"/>
  </sbe:message>

  <sbe:message name="Links" id="17" blockLength="24"
               description="Comes just before the Definition of a strategy or a BTC book. The frame is padded likewise">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="future" id="4" type="InstrumentId" description="To which a BTC book's trades are allocated; else -1"/>
    <group name="legs" id="5" dimensionType="groupSizeEncoding" blockLength="8">
      <field name="instrument" id="6" type="InstrumentId"/>
      <field name="ratio" id="7" type="int32" description="What the strategy's buyer buys"/>
    </group>
  </sbe:message>

  <sbe:message name="LegTrade" id="18" blockLength="56"
               description="One leg of the strategy's Trade that has this id">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="tradeId" id="5" type="int64"/>
    <field name="price" id="6" type="Price"/>
    <field name="quantity" id="7" type="Quantity"/>
    <field name="kind" id="8" type="TradeKind"/>
  </sbe:message>

  <sbe:message name="ImpliedQuote" id="19" blockLength="48"
               description="A side's best implied price, which no Order includes">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
    <field name="time" id="4" type="Timestamp"/>
    <field name="price" id="5" type="OptionalPrice" description="Null once there is none"/>
    <field name="quantity" id="6" type="Quantity"/>
    <field name="side" id="7" type="Side"/>
  </sbe:message>

  <sbe:message name="Notice" id="20"
               description="Followed, in the same frame, by a notice to the market, whose own sequence is 0">
    <field name="sequence" id="1" type="FeedSequence"/>
    <field name="epoch" id="2" type="Epoch"/>
    <field name="instrument" id="3" type="InstrumentId"/>
  </sbe:message>
</sbe:messageSchema>
