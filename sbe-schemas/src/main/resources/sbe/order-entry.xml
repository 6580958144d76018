<?xml version="1.0" encoding="UTF-8"?>
<!--
  Between firms and the node: one message a frame. A firm names its orders by ids of its own choice, and may use an
  id again once that order is no longer live.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.orders" id="2" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>
  <xi:include href="accounts.xml"/>

  <types>
    <enum name="OrderType" encodingType="uint8">
      <validValue name="LIMIT">0</validValue>
      <validValue name="MARKET">1</validValue>
      <validValue name="OPEN" description="At the opening auction's price">2</validValue>
      <validValue name="CLOSE" description="At the closing auction's price">3</validValue>
    </enum>

    <enum name="TimeInForce" encodingType="uint8">
      <validValue name="DAY">0</validValue>
      <validValue name="FILL_AND_KILL">1</validValue>
      <validValue name="GOOD_TILL_CANCELLED">2</validValue>
      <validValue name="GOOD_TILL_DATE">3</validValue>
    </enum>

    <enum name="Request" encodingType="uint8">
      <validValue name="NEW">0</validValue>
      <validValue name="AMEND">1</validValue>
      <validValue name="CANCEL">2</validValue>
      <validValue name="QUOTE" description="A quote's entry as a whole. Each side alone is NEW">3</validValue>
      <validValue name="REFERRAL" description="A request that the node passes to the control plane">4</validValue>
    </enum>

    <set name="Arrangement" encodingType="uint8" description="An order has one of these">
      <choice name="prearranged">0</choice>
      <choice name="committed">1</choice>
    </set>
  </types>

  <!-- Requests. -->

  <sbe:message name="NewOrder" id="1" blockLength="56"
               description="Answered by OrderAccepted or OrderRejected">
    <field name="clientOrderId" id="1" type="int64"/>
    <field name="price" id="2" type="Price" description="Read only for a LIMIT order"/>
    <field name="quantity" id="3" type="Quantity"/>
    <field name="show" id="4" type="OptionalQuantity" description="Hides all but this much"/>
    <field name="stopPrice" id="5" type="OptionalPrice"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="goodTill" id="7" type="Day" description="Read only with GOOD_TILL_DATE"/>
    <field name="firm" id="8" type="FirmId"/>
    <field name="side" id="9" type="Side"/>
    <field name="orderType" id="10" type="OrderType"/>
    <field name="timeInForce" id="11" type="TimeInForce"/>
    <field name="account" id="12" type="AccountType"/>
    <field name="flags" id="13" type="OrderFlags"/>
  </sbe:message>

  <sbe:message name="AmendOrder" id="2" blockLength="32"
               description="Answered by OrderAmended or OrderRejected. A null field stays as it is">
    <field name="clientOrderId" id="1" type="int64"/>
    <field name="price" id="2" type="OptionalPrice"/>
    <field name="quantity" id="3" type="OptionalQuantity" description="The new open quantity"/>
    <field name="firm" id="4" type="FirmId"/>
  </sbe:message>

  <sbe:message name="CancelOrder" id="3" blockLength="16"
               description="Answered by OrderCancelled or OrderRejected">
    <field name="clientOrderId" id="1" type="int64"/>
    <field name="firm" id="2" type="FirmId"/>
  </sbe:message>

  <sbe:message name="Ping" id="4"
               description="Answered by Pong, after everything sent before it on the same stream. Not sequenced">
    <field name="token" id="1" type="int64"/>
  </sbe:message>

  <sbe:message name="BulkQuote" id="5" blockLength="8"
               description="A market maker's quotes, at most 500. Each entry replaces the firm's last in its instrument">
    <field name="firm" id="1" type="FirmId"/>
    <group name="entries" id="2" dimensionType="groupSizeEncoding" blockLength="40">
      <field name="bidQuantity" id="3" type="OptionalQuantity" description="Null for no bid"/>
      <field name="bidPrice" id="4" type="Price"/>
      <field name="askQuantity" id="5" type="OptionalQuantity" description="Null for no offer"/>
      <field name="askPrice" id="6" type="Price"/>
      <field name="instrument" id="7" type="InstrumentId"/>
    </group>
  </sbe:message>

  <sbe:message name="MassCancel" id="6" blockLength="16"
               description="Cancels each order that passes all three filters; -1 passes any. Ends with MassCancelled">
    <field name="firm" id="1" type="int32"/>
    <field name="instrument" id="2" type="InstrumentId"/>
    <field name="product" id="3" type="ProductId"/>
  </sbe:message>

  <sbe:message name="QueryOrders" id="7" blockLength="16"
               description="Answered by one OrderStatus for each live order that passes the filters, as in MassCancel">
    <field name="firm" id="1" type="int32"/>
    <field name="instrument" id="2" type="InstrumentId"/>
    <field name="product" id="3" type="ProductId"/>
  </sbe:message>

  <sbe:message name="ArrangedOrder" id="8" blockLength="80"
               description="A prearranged or committed order. It starts as NewOrder does, and is answered alike">
    <field name="clientOrderId" id="1" type="int64"/>
    <field name="price" id="2" type="Price"/>
    <field name="quantity" id="3" type="Quantity"/>
    <field name="show" id="4" type="OptionalQuantity"/>
    <field name="stopPrice" id="5" type="OptionalPrice"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="goodTill" id="7" type="Day"/>
    <field name="firm" id="8" type="FirmId"/>
    <field name="side" id="9" type="Side"/>
    <field name="orderType" id="10" type="OrderType"/>
    <field name="timeInForce" id="11" type="TimeInForce"/>
    <field name="account" id="12" type="AccountType"/>
    <field name="flags" id="13" type="OrderFlags"/>
    <field name="crossTag" id="14" type="int64" offset="56" description="What two prearranged orders share"/>
    <field name="consent" id="15" type="int64" description="The firm's reference to its client's consent, or 0"/>
    <field name="counterparty" id="16" type="FirmId" description="The firm that a committed order names"/>
    <field name="arrangement" id="17" type="Arrangement"/>
  </sbe:message>

  <sbe:message name="Cross" id="9" blockLength="40"
               description="A zero-second cross. Answered by its two fills, or by OrderRejected to the buyer">
    <field name="clientOrderId" id="1" type="int64" description="Of both sides"/>
    <field name="price" id="2" type="Price"/>
    <field name="quantity" id="3" type="Quantity"/>
    <field name="instrument" id="4" type="InstrumentId"/>
    <field name="buyer" id="5" type="FirmId"/>
    <field name="seller" id="6" type="FirmId"/>
    <field name="buyAccount" id="7" type="AccountType"/>
    <field name="sellAccount" id="8" type="AccountType"/>
    <field name="buyFlags" id="9" type="OrderFlags"/>
    <field name="sellFlags" id="10" type="OrderFlags"/>
  </sbe:message>

  <sbe:message name="ReplaceOrder" id="10" blockLength="40"
               description="An AmendOrder that allows for fills which the firm had yet to hear of. Answered as one">
    <field name="clientOrderId" id="1" type="int64"/>
    <field name="price" id="2" type="OptionalPrice"/>
    <field name="quantity" id="3" type="OptionalQuantity" description="The new open quantity, if nothing has traded"/>
    <field name="firm" id="4" type="FirmId"/>
    <field name="openBefore" id="5" type="Quantity" offset="32" description="The open quantity that the firm knew"/>
  </sbe:message>

  <!-- Reports. Those on an order start alike: the input that caused it, the venue's time, the cycle of the device's
       latest event, the firm's id for the order, that event's cycles since its command, and the instrument. -->

  <sbe:message name="OrderAccepted" id="100" blockLength="72"
               description="The order is live">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="orderId" id="7" type="int64" description="The venue's id: orders count from 1"/>
    <field name="price" id="8" type="OptionalPrice" description="A market order's is the price that it took"/>
    <field name="quantity" id="9" type="Quantity"/>
    <field name="firm" id="10" type="FirmId"/>
    <field name="side" id="11" type="Side"/>
  </sbe:message>

  <sbe:message name="OrderRejected" id="101" blockLength="48"
               description="The request changed nothing. The instrument is -1 if the order is unknown">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="firm" id="7" type="FirmId"/>
    <field name="reason" id="8" type="Reason"/>
    <field name="request" id="9" type="Request"/>
  </sbe:message>

  <sbe:message name="OrderAmended" id="102" blockLength="64"
               description="The order as it now stands, before any trade that the amend causes">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="price" id="7" type="Price"/>
    <field name="quantity" id="8" type="Quantity"/>
    <field name="firm" id="9" type="FirmId"/>
  </sbe:message>

  <sbe:message name="OrderRepriced" id="103" blockLength="64"
               description="What is left rests at a price that the venue chose">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="price" id="7" type="Price"/>
    <field name="quantity" id="8" type="Quantity"/>
    <field name="firm" id="9" type="FirmId"/>
  </sbe:message>

  <sbe:message name="OrderCancelled" id="104" blockLength="56"
               description="The order is no longer live">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="quantity" id="7" type="Quantity" description="All that was open"/>
    <field name="firm" id="8" type="FirmId"/>
    <field name="reason" id="9" type="Reason"/>
  </sbe:message>

  <sbe:message name="OrderFilled" id="105" blockLength="80"
               description="One side of a trade. The buyer's comes first, then the seller's, then the public Traded. An implied side has none">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="tradeId" id="7" type="int64" description="Trades count from 1"/>
    <field name="price" id="8" type="Price"/>
    <field name="quantity" id="9" type="Quantity"/>
    <field name="open" id="10" type="Quantity" description="What the order has left"/>
    <field name="firm" id="11" type="FirmId"/>
    <field name="side" id="12" type="Side"/>
    <field name="kind" id="13" type="TradeKind"/>
    <field name="account" id="14" type="AccountType"/>
    <field name="flags" id="15" type="OrderFlags"/>
  </sbe:message>

  <sbe:message name="OrderTriggered" id="106" blockLength="48"
               description="A stop enters the book as a limit order, or is cancelled by a band">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId"/>
    <field name="firm" id="7" type="FirmId"/>
  </sbe:message>

  <sbe:message name="MassCancelled" id="107" blockLength="32"
               description="Ends the answer to MassCancel">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cancelled" id="3" type="int32"/>
    <field name="refused" id="4" type="int32" description="Orders in a state that takes no cancel"/>
    <field name="firm" id="5" type="int32" description="As in the request"/>
  </sbe:message>

  <sbe:message name="OrderStatus" id="108" blockLength="64"
               description="A live order. They come in the order in which they were accepted">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="clientOrderId" id="3" type="int64"/>
    <field name="orderId" id="4" type="int64"/>
    <field name="price" id="5" type="OptionalPrice" description="Null for an open or close order"/>
    <field name="open" id="6" type="Quantity"/>
    <field name="stopPrice" id="7" type="OptionalPrice" description="Null unless it waits to be triggered"/>
    <field name="instrument" id="8" type="InstrumentId"/>
    <field name="firm" id="9" type="FirmId"/>
    <field name="side" id="10" type="Side"/>
  </sbe:message>

  <sbe:message name="LegFilled" id="109" blockLength="80"
               description="What a strategy order bought or sold of one leg. It follows that order's OrderFilled">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="cycle" id="3" type="int64"/>
    <field name="clientOrderId" id="4" type="int64"/>
    <field name="elapsed" id="5" type="int32"/>
    <field name="instrument" id="6" type="InstrumentId" description="The leg"/>
    <field name="tradeId" id="7" type="int64" description="The strategy's trade; in an implied match, the leg's own"/>
    <field name="price" id="8" type="Price"/>
    <field name="quantity" id="9" type="Quantity"/>
    <field name="strategyTradeId" id="10" type="int64"/>
    <field name="firm" id="11" type="FirmId"/>
    <field name="side" id="12" type="Side" description="In the leg"/>
    <field name="kind" id="13" type="TradeKind"/>
    <field name="account" id="14" type="AccountType"/>
    <field name="flags" id="15" type="OrderFlags"/>
  </sbe:message>

  <sbe:message name="FrameRejected" id="110" blockLength="32"
               description="A frame could not be read, and changed nothing">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="source" id="3" type="int32" description="The Aeron session that sent it"/>
    <field name="length" id="4" type="int32"/>
    <field name="templateId" id="5" type="uint16" description="0 if the frame has no whole header"/>
    <field name="reason" id="6" type="Reason"/>
  </sbe:message>

  <sbe:message name="Pong" id="111"
               description="Answers Ping">
    <field name="token" id="1" type="int64"/>
    <field name="sequence" id="2" type="Sequence" description="The last input taken"/>
    <field name="time" id="3" type="Timestamp"/>
  </sbe:message>

  <sbe:message name="Referred" id="112" blockLength="32"
               description="A referral is stored, and waits for the control plane. A notice will answer it">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="FirmId"/>
  </sbe:message>
</sbe:messageSchema>
