<?xml version="1.0" encoding="UTF-8"?>
<!--
  Between the control plane and the node: one message a frame. Settings are staged, and Commit applies all of them
  between two orders, or none. The control stream also takes the Ping of order entry.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.control" id="4" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>
  <xi:include href="accounts.xml"/>

  <types>
    <enum name="TobSides" encodingType="uint8">
      <validValue name="AGGRESSIVE">0</validValue>
      <validValue name="BOTH">1</validValue>
    </enum>

    <enum name="Expiry" encodingType="uint8">
      <validValue name="SESSION" description="Day orders, and good-till-date orders up to the given day">0</validValue>
      <validValue name="CONTRACT" description="Every order">1</validValue>
    </enum>

    <type name="OptionalDuration" primitiveType="int64" presence="optional" description="In nanoseconds"/>

    <set name="TradeMarks" encodingType="uint8">
      <choice name="impliedBuy" description="The buyer is an implied order">0</choice>
      <choice name="impliedSell">1</choice>
      <choice name="leg" description="A leg of the strategy's trade that has this id">2</choice>
      <choice name="prearranged" description="The second prearranged order met its first">3</choice>
      <choice name="continues" description="An implied match's second or third trade">4</choice>
    </set>
  </types>

  <!-- Acted on at once. -->

  <sbe:message name="SetClock" id="1"
               description="Advances the venue's time. An earlier time leaves it as it is">
    <field name="time" id="1" type="Timestamp"/>
  </sbe:message>

  <sbe:message name="QueryBook" id="2"
               description="Answered by one DepthLevel a price">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="maxLevels" id="2" type="int32" description="On each side"/>
  </sbe:message>

  <sbe:message name="Commit" id="3"
               description="Applies what has been staged. Answered by ChangeApplied or ChangeRefused">
    <field name="changeId" id="1" type="int64"/>
  </sbe:message>

  <sbe:message name="Abandon" id="4" blockLength="8"
               description="Forgets what the sender has staged">
  </sbe:message>

  <sbe:message name="QueryInstruments" id="5" blockLength="8"
               description="Answered by one InstrumentStatus an instrument">
  </sbe:message>

  <sbe:message name="QueryStore" id="6" blockLength="8"
               description="Answered by Stored for each key that starts with the prefix, in the keys' order">
    <data name="prefix" id="1" type="Text"/>
  </sbe:message>

  <sbe:message name="QueryTape" id="7" blockLength="16"
               description="Answered by TapeRecords, 4,096 at most, then TapeRead. Not sequenced">
    <field name="from" id="1" type="int64" description="A position on the tape, or any earlier one for its start"/>
    <field name="count" id="2" type="int32"/>
  </sbe:message>

  <sbe:message name="QueryResting" id="8" blockLength="8"
               description="Answered by a RestingOrder for each order in the book: bids, then offers, by priority">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="maxOrders" id="2" type="int32" description="On each side"/>
  </sbe:message>

  <sbe:message name="QueryWatch" id="9" blockLength="16"
               description="Answered by InstrumentStatus, each RejectionCount, the book's levels and each BandsHeld. It takes no sequence number. A live node answers at once, ahead of inputs that it has yet to store">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="maxLevels" id="2" type="int32" description="On each side"/>
    <field name="history" id="3" type="uint8" description="0 leaves out BandsHeld"/>
  </sbe:message>

  <!-- Staged until Commit. So is any message of the notices schema, which Commit publishes last. -->

  <sbe:message name="SetInstrument" id="10" blockLength="104"
               description="Lists an instrument, CLOSED, or replaces its limits. Prices are on the grain, and bands on the tick">
    <field name="grain" id="1" type="Price" description="The finest tick that it will ever have; fixed once listed"/>
    <field name="tick" id="2" type="Price"/>
    <field name="fineBelow" id="3" type="OptionalPrice" description="Under this price the tick is the grain"/>
    <field name="minPrice" id="4" type="OptionalPrice" description="Null if any price will do"/>
    <field name="control" id="5" type="Price"/>
    <field name="xLow" id="6" type="Price"/>
    <field name="xHigh" id="7" type="Price"/>
    <field name="yLow" id="8" type="OptionalPrice"/>
    <field name="yHigh" id="9" type="OptionalPrice"/>
    <field name="tob" id="10" type="OptionalPrice"/>
    <field name="maxQuantity" id="11" type="Quantity"/>
    <field name="instrument" id="12" type="InstrumentId"/>
    <field name="disabled" id="13" type="Traits"/>
    <field name="tobSides" id="14" type="TobSides"/>
    <field name="product" id="15" type="ProductId" offset="96" description="For mass cancels"/>
  </sbe:message>

  <sbe:message name="SetState" id="11" blockLength="8"
               description="Moves an instrument to a state. An auction comes before OPEN, and between PRE_CLOSE and CLOSED">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="state" id="2" type="TradingState"/>
  </sbe:message>

  <sbe:message name="SetStateRule" id="12" blockLength="8"
               description="Says what a state refuses. Until it is told, a state refuses everything">
    <field name="refuses" id="1" type="Traits"/>
    <field name="state" id="2" type="TradingState"/>
  </sbe:message>

  <sbe:message name="SetFirm" id="13" blockLength="8"
               description="Admits or changes a firm. Disabling it is the kill switch, which cancels its orders">
    <field name="firm" id="1" type="FirmId"/>
    <field name="enabled" id="2" type="uint8"/>
    <field name="prevention" id="3" type="SelfTradePrevention"/>
    <field name="marketMaker" id="4" type="uint8"/>
  </sbe:message>

  <sbe:message name="ExpireOrders" id="14" blockLength="16"
               description="Cancels an instrument's expired orders, after the change's states are set">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="day" id="2" type="Day"/>
    <field name="scope" id="3" type="Expiry"/>
  </sbe:message>

  <sbe:message name="Put" id="15" blockLength="8"
               description="Keeps a value for the control plane, which the node does not read. An empty one removes the key">
    <field name="continued" id="1" type="uint8" description="1 adds to the key's value: a long one goes in parts"/>
    <data name="key" id="2" type="Text"/>
    <data name="value" id="3" type="Bytes"/>
  </sbe:message>

  <sbe:message name="SetStrategy" id="16" blockLength="8"
               description="Makes a strategy of an instrument that this change lists, or turns its implied orders on or off">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="implied" id="2" type="uint8" description="1 needs two legs, each with a ratio of 1 or -1"/>
  </sbe:message>

  <sbe:message name="SetLeg" id="17" blockLength="16"
               description="A new strategy's next leg: 2 to 40 outrights, none twice, whose ratios have no common factor">
    <field name="instrument" id="1" type="InstrumentId"/>
    <field name="leg" id="2" type="InstrumentId"/>
    <field name="ratio" id="3" type="int32" description="What the strategy's buyer buys: -99 to 99, and not 0"/>
  </sbe:message>

  <sbe:message name="SetCrossRules" id="18" blockLength="32"
               description="Until it is told, an instrument takes no prearranged or committed order, and no cross">
    <field name="delay" id="1" type="OptionalDuration" description="Between prearranged orders; null if it takes none"/>
    <field name="noDelayFrom" id="2" type="OptionalQuantity"/>
    <field name="committedFrom" id="3" type="OptionalQuantity" description="Null if it takes none, and no cross"/>
    <field name="instrument" id="4" type="InstrumentId"/>
    <field name="clientFirst" id="5" type="uint8" description="1 if a client's order may not follow a non-client's"/>
  </sbe:message>

  <sbe:message name="BookTrade" id="19" blockLength="48"
               description="Books a trade that the control plane has judged, after the change's expiries. It touches no book">
    <field name="buyOrder" id="1" type="int64" description="The clientOrderId of the buyer's fill"/>
    <field name="sellOrder" id="2" type="int64"/>
    <field name="price" id="3" type="Price" description="Any, on or off the tick"/>
    <field name="quantity" id="4" type="Quantity"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="buyer" id="6" type="FirmId"/>
    <field name="seller" id="7" type="FirmId"/>
    <field name="buyAccount" id="8" type="AccountType"/>
    <field name="sellAccount" id="9" type="AccountType"/>
    <field name="kind" id="10" type="TradeKind" description="GUARANTEE or later"/>
  </sbe:message>

  <sbe:message name="KeepTape" id="20" blockLength="16"
               description="Until it is told, the node keeps no tape">
    <field name="from" id="1" type="int64" description="Records before this position are forgotten"/>
    <field name="maxRecords" id="2" type="int32" description="The most records, up to 2^26. Past it the oldest give way"/>
  </sbe:message>

  <sbe:message name="SetLiquidation" id="21" blockLength="16"
               description="Lets an outright, and its strategies, take only orders that reduce a position, and cancels others. A change that has any names every such book, and gives all their positions">
    <field name="tapePosition" id="1" type="int64" description="The positions leave out the records from here on"/>
    <field name="instrument" id="2" type="InstrumentId"/>
    <field name="heldIn" id="3" type="InstrumentId" description="Whose position it changes: its own, or its future's; -1 restricts nothing"/>
  </sbe:message>

  <sbe:message name="SetPosition" id="22" blockLength="16"
               description="An account's position in a book that this change restricts">
    <field name="position" id="1" type="Quantity" description="Negative if short"/>
    <field name="instrument" id="2" type="InstrumentId"/>
    <field name="firm" id="3" type="FirmId"/>
    <field name="account" id="4" type="AccountType"/>
  </sbe:message>

  <!-- Answers. -->

  <sbe:message name="ChangeApplied" id="100"
               description="Comes before the events that the change causes">
    <field name="sequence" id="1" type="Sequence" description="The change holds for every input after this one"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="changeId" id="3" type="int64"/>
  </sbe:message>

  <sbe:message name="ChangeRefused" id="101" blockLength="32"
               description="Nothing of the change was applied">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="changeId" id="3" type="int64"/>
    <field name="subject" id="4" type="int32" description="The instrument or firm of the first bad message, or -1"/>
    <field name="templateId" id="5" type="uint16" description="That message"/>
    <field name="reason" id="6" type="Reason"/>
  </sbe:message>

  <sbe:message name="InstrumentStatus" id="102" blockLength="48"
               description="Where an instrument stands">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="since" id="3" type="Timestamp" description="When it entered its state"/>
    <field name="lastTrade" id="4" type="OptionalPrice" description="The day's"/>
    <field name="indicative" id="5" type="OptionalPrice"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="state" id="7" type="TradingState"/>
  </sbe:message>

  <sbe:message name="Stored" id="103" blockLength="24"
               description="A key's value, or a part of it. The frame is padded to a multiple of 8 bytes">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="continued" id="3" type="uint8" description="1 if it follows an earlier part"/>
    <data name="key" id="4" type="Text"/>
    <data name="value" id="5" type="Bytes"/>
  </sbe:message>

  <sbe:message name="TapeRecord" id="104" blockLength="80"
               description="A trade, or a leg of one. In an implied match's legs, the implied side names the strategy order; in its strategy trade, both sides do">
    <field name="tradeId" id="1" type="int64"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="price" id="3" type="Price"/>
    <field name="quantity" id="4" type="Quantity"/>
    <field name="buyOrder" id="5" type="int64" description="Its clientOrderId"/>
    <field name="sellOrder" id="6" type="int64"/>
    <field name="instrument" id="7" type="InstrumentId"/>
    <field name="restedMicros" id="8" type="int32" description="The resting order's time in its place, up to 2^31 - 1"/>
    <field name="sinceFirst" id="9" type="int32" description="tradeId, less that of the incoming order's or the auction's first trade"/>
    <field name="sinceTrigger" id="10" type="int32" description="tradeId, less that of the trade which triggered the incoming stop; else 0"/>
    <field name="buyer" id="11" type="FirmId"/>
    <field name="seller" id="12" type="FirmId"/>
    <field name="buyAccount" id="13" type="AccountType"/>
    <field name="sellAccount" id="14" type="AccountType"/>
    <field name="buyFlags" id="15" type="OrderFlags"/>
    <field name="sellFlags" id="16" type="OrderFlags"/>
    <field name="kind" id="17" type="TradeKind"/>
    <field name="aggressor" id="18" type="Side"/>
    <field name="marks" id="19" type="TradeMarks"/>
  </sbe:message>

  <sbe:message name="TapeRead" id="105" blockLength="24"
               description="Ends the answer to QueryTape. Positions count records from 0, for the life of the venue">
    <field name="from" id="1" type="int64" description="The position of the answer's first record"/>
    <field name="next" id="2" type="int64" description="The position after its last"/>
    <field name="end" id="3" type="int64" description="The position that the next trade will take"/>
  </sbe:message>

  <sbe:message name="RestingOrder" id="106" blockLength="48"
               description="A regular order in a book">
    <field name="price" id="1" type="Price"/>
    <field name="shown" id="2" type="Quantity"/>
    <field name="since" id="3" type="Timestamp" description="When it took its place"/>
    <field name="orderId" id="4" type="int64"/>
    <field name="clientOrderId" id="5" type="int64"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="firm" id="7" type="FirmId"/>
    <field name="side" id="8" type="Side"/>
  </sbe:message>

  <sbe:message name="RejectionCount" id="107" blockLength="16"
               description="The requests of an instrument's day that were rejected for one reason">
    <field name="count" id="1" type="int64"/>
    <field name="instrument" id="2" type="InstrumentId"/>
    <field name="reason" id="3" type="Reason"/>
  </sbe:message>

  <sbe:message name="BandsHeld" id="108" blockLength="56"
               description="Bands of an instrument's day, oldest first. At most 32 are kept, with the first and the last">
    <field name="from" id="1" type="Timestamp"/>
    <field name="control" id="2" type="Price"/>
    <field name="xLow" id="3" type="Price"/>
    <field name="xHigh" id="4" type="Price"/>
    <field name="yLow" id="5" type="OptionalPrice"/>
    <field name="yHigh" id="6" type="OptionalPrice"/>
    <field name="instrument" id="7" type="InstrumentId"/>
  </sbe:message>
</sbe:messageSchema>
