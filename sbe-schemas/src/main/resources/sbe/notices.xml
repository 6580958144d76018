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

    <type name="TargetName" primitiveType="char" length="30" characterEncoding="US-ASCII"/>

    <enum name="MeasureKind" encodingType="uint8">
      <validValue name="HALT">0</validValue>
      <validValue name="LIQUIDATION_ONLY">1</validValue>
      <validValue name="BANDS">2</validValue>
      <validValue name="DAY">3</validValue>
      <validValue name="HOURS">4</validValue>
      <validValue name="SETTLE">5</validValue>
      <validValue name="LIQUIDATE">6</validValue>
      <validValue name="DELIVERY">7</validValue>
      <validValue name="MARGIN">8</validValue>
    </enum>

    <enum name="MeasureState" encodingType="uint8">
      <validValue name="IN_FORCE">0</validValue>
      <validValue name="LAPSED">1</validValue>
      <validValue name="LIFTED">2</validValue>
      <validValue name="FAILED" description="It has ended, but the rules refused to put back what it changed">3</validValue>
    </enum>

    <enum name="PriceType" encodingType="uint8">
      <validValue name="INTERMEDIATE">0</validValue>
      <validValue name="FINAL" description="A later one for the same trade replaces it">1</validValue>
      <validValue name="CANCELLED" description="The trade has been cancelled, and its allocation with it">2</validValue>
    </enum>

    <enum name="ReviewState" encodingType="uint8">
      <validValue name="UNDER_REVIEW" description="Outside its range, and awaiting a decision">0</validValue>
      <validValue name="STANDS">1</validValue>
    </enum>

    <enum name="Remedy" encodingType="uint8">
      <validValue name="ADJUSTED">0</validValue>
      <validValue name="CANCELLED">1</validValue>
    </enum>

    <enum name="TradePart" encodingType="uint8">
      <validValue name="TRADE">0</validValue>
      <validValue name="LEG" description="The addressee heard of it as a leg">1</validValue>
    </enum>

    <enum name="SettlementMethod" encodingType="uint8">
      <validValue name="VWAP">0</validValue>
      <validValue name="VWAP_EXTENDED">1</validValue>
      <validValue name="LAST_TRADE">2</validValue>
      <validValue name="BOOKED_BID">3</validValue>
      <validValue name="BOOKED_ASK">4</validValue>
      <validValue name="SPREAD">5</validValue>
      <validValue name="PREVIOUS_SPREAD">6</validValue>
      <validValue name="STANDARD_CONTRACT">7</validValue>
      <validValue name="NEAREST_QUOTE">8</validValue>
      <validValue name="THEORETICAL">9</validValue>
      <validValue name="MANUAL">10</validValue>
      <validValue name="NEEDS_OFFICIAL">11</validValue>
      <validValue name="FINAL">12</validValue>
      <validValue name="WITHDRAWN" description="An official's price, before the settlement time">13</validValue>
    </enum>

    <enum name="ReportState" encodingType="uint8">
      <validValue name="WAITING" description="For the other side's report">0</validValue>
      <validValue name="HELD" description="Agreed, and to be booked later">1</validValue>
      <validValue name="WITHDRAWN">2</validValue>
      <validValue name="LAPSED">3</validValue>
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

  <sbe:message name="ReportStatus" id="10" blockLength="48"
               description="Where a firm's side of a negotiated or guaranteed trade stands, short of its OrderFilled">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="until" id="6" type="Timestamp" description="When it lapses if WAITING, or is due if HELD"/>
    <field name="state" id="7" type="ReportState"/>
    <field name="kind" id="8" type="TradeKind"/>
    <field name="side" id="9" type="Side"/>
  </sbe:message>

  <sbe:message name="GuaranteeAnnounced" id="11" blockLength="72"
               description="To the market: market makers may take a share of a cross, which the reference numbers">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="price" id="6" type="Price"/>
    <field name="quantity" id="7" type="Quantity"/>
    <field name="available" id="8" type="Quantity" description="To market makers, in all"/>
    <field name="until" id="9" type="Timestamp" description="The venue must receive a claim before this"/>
    <field name="side" id="10" type="Side" description="The market makers'"/>
  </sbe:message>

  <sbe:message name="GuaranteeTaken" id="12" blockLength="48"
               description="What a market maker will trade when the wait ends">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="guarantee" id="6" type="int64"/>
    <field name="quantity" id="7" type="Quantity"/>
  </sbe:message>

  <sbe:message name="GuaranteeEnded" id="13" blockLength="48"
               description="To the market: the wait is over">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="taken" id="6" type="Quantity" description="By market makers"/>
    <field name="reason" id="7" type="Reason" description="NONE if it traded; otherwise why nothing did"/>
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

  <sbe:message name="Settled" id="30" blockLength="48"
               description="To the market: a settlement price. A later one for the same day replaces it">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="price" id="6" type="OptionalPrice" description="Null while there is none"/>
    <field name="tradeDate" id="7" type="int32" description="In days since 1970"/>
    <field name="method" id="8" type="SettlementMethod"/>
  </sbe:message>

  <sbe:message name="ReviewStatus" id="50" blockLength="80"
               description="Where a trade's review stands. To its parties and the market, and in answer to a referral">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64" description="A party's clientOrderId, a referral's reference, or 0"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="tradeId" id="6" type="int64"/>
    <field name="referencePrice" id="7" type="OptionalPrice"/>
    <field name="low" id="8" type="OptionalPrice" description="Of the no-review range"/>
    <field name="high" id="9" type="OptionalPrice"/>
    <field name="until" id="10" type="Timestamp" description="When the decision is due; 0 if the trade stands"/>
    <field name="state" id="11" type="ReviewState"/>
    <field name="side" id="12" type="Side" description="Of the party's order; null in an answer and for the market"/>
  </sbe:message>

  <sbe:message name="TradeCorrected" id="51" blockLength="72"
               description="A trade, or a leg of one, is adjusted or cancelled. To the buyer, the seller and the market">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64" description="The firm's clientOrderId, or 0 for the market"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="tradeId" id="6" type="int64"/>
    <field name="oldPrice" id="7" type="Price"/>
    <field name="price" id="8" type="OptionalPrice" description="Null if it is cancelled"/>
    <field name="quantity" id="9" type="Quantity"/>
    <field name="tradeDate" id="10" type="int32" description="In days since 1970"/>
    <field name="remedy" id="11" type="Remedy"/>
    <field name="side" id="12" type="Side" description="The firm's; null for the market"/>
    <field name="kind" id="13" type="TradeKind"/>
    <field name="part" id="14" type="TradePart"/>
  </sbe:message>

  <sbe:message name="PricesRestated" id="52" blockLength="72"
               description="For the feed, which publishes Statistics in its place: a day's prices after a correction">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="tradeId" id="6" type="int64" description="A corrected trade of that day"/>
    <field name="open" id="7" type="OptionalPrice"/>
    <field name="high" id="8" type="OptionalPrice"/>
    <field name="low" id="9" type="OptionalPrice"/>
    <field name="last" id="10" type="OptionalPrice"/>
  </sbe:message>

  <sbe:message name="EmergencyMeasure" id="60" blockLength="80"
               description="A measure, which the reference numbers, starts or ends. To the market, or to the firm that it orders">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="time" id="2" type="Timestamp"/>
    <field name="reference" id="3" type="int64"/>
    <field name="firm" id="4" type="Addressee"/>
    <field name="instrument" id="5" type="InstrumentId" description="-1 unless the target is a symbol"/>
    <field name="until" id="6" type="Timestamp"/>
    <field name="price" id="7" type="Price" description="The settlement price that it fixes, or none"/>
    <field name="kind" id="8" type="MeasureKind"/>
    <field name="state" id="9" type="MeasureState"/>
    <field name="target" id="10" type="TargetName" description="Cut to fit"/>
  </sbe:message>
</sbe:messageSchema>
