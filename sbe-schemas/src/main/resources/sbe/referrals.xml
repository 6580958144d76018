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
</sbe:messageSchema>
