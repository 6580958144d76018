<?xml version="1.0" encoding="UTF-8"?>
<!--
  What firms ask of the control plane, on the order stream. Each message starts with the firm's own reference and the
  firm, and its frame is at most 960 bytes. The node reads no more: it stores the frame, and answers Referred.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.referrals" id="8" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>
  <xi:include href="accounts.xml"/>

  <sbe:message name="DefineStrategy" id="1" blockLength="16"
               description="Asks for a strategy's book. Answered by StrategyDefined or ReferralRefused">
    <field name="reference" id="1" type="int64"/>
    <field name="firm" id="2" type="FirmId"/>
    <group name="legs" id="3" dimensionType="groupSizeEncoding" blockLength="8">
      <field name="instrument" id="4" type="InstrumentId"/>
      <field name="ratio" id="5" type="int32"/>
    </group>
  </sbe:message>

  <sbe:message name="ReportTrade" id="10" blockLength="80"
               description="One side of a trade negotiated off the book. Answered by OrderFilled, ReportStatus or ReferralRefused">
    <field name="reference" id="1" type="int64" description="The clientOrderId of the fill"/>
    <field name="firm" id="2" type="FirmId"/>
    <field name="counterparty" id="3" type="FirmId"/>
    <field name="instrument" id="4" type="InstrumentId"/>
    <field name="price" id="5" type="Price" description="In a block at close or a basis cross, the basis"/>
    <field name="quantity" id="6" type="Quantity"/>
    <field name="executed" id="7" type="Timestamp" description="0 for the time at which the venue receives this"/>
    <field name="cashPrice" id="8" type="Price" description="This and the next four count in a basis cross only"/>
    <field name="coverage" id="9" type="int64" description="The basket's share of the index, in billionths"/>
    <field name="correlation" id="10" type="int64" description="In billionths"/>
    <field name="bought" id="11" type="int64" description="The share of the basket that was traded, in billionths"/>
    <field name="cashDay" id="12" type="Day" description="Of the cash trades; 0 for today"/>
    <field name="side" id="13" type="Side"/>
    <field name="account" id="14" type="AccountType"/>
    <field name="kind" id="15" type="TradeKind" description="BLOCK or later"/>
  </sbe:message>

  <sbe:message name="RetractReport" id="11" blockLength="16"
               description="Withdraws a report that waits for the other side's. Answered by ReportStatus or ReferralRefused">
    <field name="reference" id="1" type="int64" description="The report's"/>
    <field name="firm" id="2" type="FirmId"/>
  </sbe:message>

  <sbe:message name="TakeGuarantee" id="12" blockLength="32"
               description="A market maker's claim on an announced cross. Answered by GuaranteeTaken or ReferralRefused">
    <field name="reference" id="1" type="int64" description="The clientOrderId of the fill"/>
    <field name="firm" id="2" type="FirmId"/>
    <field name="account" id="3" type="AccountType"/>
    <field name="guarantee" id="4" type="int64" offset="16" description="The announcement's reference"/>
    <field name="quantity" id="5" type="Quantity" description="The most that it wants"/>
  </sbe:message>

  <sbe:message name="RequestReview" id="30" blockLength="24"
               description="Asks for a trade's review. Answered by ReviewStatus or ReferralRefused">
    <field name="reference" id="1" type="int64"/>
    <field name="firm" id="2" type="FirmId"/>
    <field name="tradeId" id="3" type="int64" offset="16"/>
  </sbe:message>

  <sbe:message name="ConsentToCancel" id="31" blockLength="24"
               description="A party agrees that a trade be cancelled. Answered by ReviewStatus or ReferralRefused">
    <field name="reference" id="1" type="int64"/>
    <field name="firm" id="2" type="FirmId"/>
    <field name="tradeId" id="3" type="int64" offset="16"/>
  </sbe:message>
</sbe:messageSchema>
