<?xml version="1.0" encoding="UTF-8"?>
<!-- Types that the schemas share. A value keeps its number for good; new ones go at the end. -->
<types package="dev.carnet.sbe">
  <composite name="messageHeader">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="templateId" primitiveType="uint16"/>
    <type name="schemaId" primitiveType="uint16"/>
    <type name="version" primitiveType="uint16"/>
  </composite>
  <composite name="groupSizeEncoding">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="numInGroup" primitiveType="uint16"/>
  </composite>
  <composite name="Text">
    <type name="length" primitiveType="uint16"/>
    <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
  </composite>
  <composite name="Bytes">
    <type name="length" primitiveType="uint16"/>
    <type name="varData" primitiveType="uint8" length="0"/>
  </composite>

  <type name="Price" primitiveType="int64" description="A decimal in billionths: 120.01 is 120010000000"/>
  <type name="OptionalPrice" primitiveType="int64" presence="optional"/>
  <type name="Quantity" primitiveType="int64" description="Contracts"/>
  <type name="OptionalQuantity" primitiveType="int64" presence="optional"/>
  <type name="Timestamp" primitiveType="int64" description="Venue time, in nanoseconds since 1970 UTC"/>
  <type name="Day" primitiveType="int32" description="A Montreal date, in days since 1970"/>
  <type name="Sequence" primitiveType="int64" description="The place of an input in the node's log, from 1"/>
  <type name="InstrumentId" primitiveType="int32" description="Given by the control plane, from 0"/>
  <type name="ProductId" primitiveType="int32" description="Given by the control plane, from 0"/>
  <type name="FirmId" primitiveType="uint16" description="Given by the control plane, from 0"/>

  <enum name="Side" encodingType="uint8">
    <validValue name="BUY">0</validValue>
    <validValue name="SELL">1</validValue>
  </enum>

  <enum name="TradingState" encodingType="uint8">
    <validValue name="CLOSED">0</validValue>
    <validValue name="PRE_OPEN">1</validValue>
    <validValue name="NO_CANCEL">2</validValue>
    <validValue name="OPEN">3</validValue>
    <validValue name="RESERVED">4</validValue>
    <validValue name="PRE_CLOSE">5</validValue>
    <validValue name="HALTED">6</validValue>
  </enum>

  <enum name="TradeKind" encodingType="uint8">
    <validValue name="BOOK">0</validValue>
    <validValue name="AUCTION">1</validValue>
    <validValue name="COMMITTED">2</validValue>
    <validValue name="CROSS" description="A zero-second cross">3</validValue>
    <validValue name="GUARANTEE" description="Under the 50% guarantee">4</validValue>
    <!-- Negotiated off the book. -->
    <validValue name="BLOCK">5</validValue>
    <validValue name="BLOCK_AT_CLOSE" description="A block priced at an index's close plus a basis">6</validValue>
    <validValue name="BASIS_CROSS" description="A riskless basis cross">7</validValue>
    <validValue name="EFP" description="An exchange for physical">8</validValue>
    <validValue name="EFR" description="An exchange for risk">9</validValue>
    <validValue name="SUBSTITUTION">10</validValue>
    <validValue name="TRANSFER" description="Of a position">11</validValue>
  </enum>

  <set name="Implied" encodingType="uint8" description="The side of a trade, if any, that was an implied order">
    <choice name="buy">0</choice>
    <choice name="sell">1</choice>
  </set>

  <enum name="SelfTradePrevention" encodingType="uint8" description="Which order is cancelled when a firm meets itself">
    <validValue name="OFF">0</validValue>
    <validValue name="INCOMING">1</validValue>
    <validValue name="RESTING">2</validValue>
  </enum>

  <enum name="Reason" encodingType="uint8" description="Why a command was rejected or an order cancelled">
    <validValue name="NONE">0</validValue>
    <!-- The checks on an order, in the order in which they are made. -->
    <validValue name="UNKNOWN_ORDER">1</validValue>
    <validValue name="UNKNOWN_INSTRUMENT">2</validValue>
    <validValue name="DUPLICATE_ID">3</validValue>
    <validValue name="FIRM_DISABLED">4</validValue>
    <validValue name="BAD_STATE">5</validValue>
    <validValue name="TYPE_NOT_ALLOWED">6</validValue>
    <validValue name="BAD_QUANTITY">7</validValue>
    <validValue name="BAD_PRICE">8</validValue>
    <validValue name="NO_MARKET">9</validValue>
    <validValue name="OUTSIDE_X">10</validValue>
    <validValue name="OUTSIDE_TOB">11</validValue>
    <validValue name="OUTSIDE_Y">12</validValue>
    <validValue name="NOT_ELIGIBLE">13</validValue>
    <validValue name="CAPACITY">14</validValue>
    <!-- Cancellations. -->
    <validValue name="USER">15</validValue>
    <validValue name="FAK">16</validValue>
    <validValue name="SELF_TRADE">17</validValue>
    <validValue name="KILLED">18</validValue>
    <validValue name="EXPIRED">19</validValue>
    <validValue name="REPLACED">20</validValue>
    <!-- Settings and frames. -->
    <validValue name="BAD_SETTING">21</validValue>
    <validValue name="TRUNCATED_FRAME">22</validValue>
    <validValue name="OVERSIZED_FRAME">23</validValue>
    <validValue name="UNKNOWN_SCHEMA">24</validValue>
    <validValue name="UNKNOWN_VERSION">25</validValue>
    <validValue name="UNKNOWN_TEMPLATE">26</validValue>
    <validValue name="UNKNOWN_VALUE">27</validValue>
    <!-- Between device and host only: the order came during a trap, and must be sent again. -->
    <validValue name="TRAPPED">28</validValue>
    <!-- Crosses and trades off the book. An order meets these checks after the bands, and before CAPACITY. -->
    <validValue name="BELOW_MINIMUM">29</validValue>
    <validValue name="NOT_INSIDE_SPREAD">30</validValue>
    <validValue name="CROSS_MISMATCH">31</validValue>
    <validValue name="CROSS_TOO_EARLY">32</validValue>
    <validValue name="CLIENT_FIRST">33</validValue>
    <validValue name="TOO_LATE">34</validValue>
    <validValue name="LIQUIDATION_ONLY" description="The order would not reduce a position">35</validValue>
  </enum>

  <set name="Traits" encodingType="uint16" description="What a request is. States and settings refuse requests by mask">
    <choice name="market">0</choice>
    <choice name="fillAndKill">1</choice>
    <choice name="hidden">2</choice>
    <choice name="stop">3</choice>
    <choice name="onOpen" description="Takes the opening auction's price">4</choice>
    <choice name="onClose" description="Takes the closing auction's price">5</choice>
    <choice name="committed">6</choice>
    <choice name="prearranged">7</choice>
    <choice name="quote">8</choice>
    <choice name="conditional" description="All-or-none or minimum quantity">9</choice>
    <choice name="goodTill" description="Outlives the day">10</choice>
    <choice name="enter" description="In masks only: any new order">11</choice>
    <choice name="amend" description="In masks only: any amend">12</choice>
    <choice name="cancel" description="In masks only: any cancel">13</choice>
  </set>
</types>
