<?xml version="1.0" encoding="UTF-8"?>
<!--
  Between a client and a live venue's gateway. A session also carries the messages of order entry, and the control
  plane's those of control and market data.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.session" id="7" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <types>
    <type name="Label" primitiveType="uint8" length="80" description="The client's own; the venue never reads it"/>

    <enum name="Ending" encodingType="uint8" description="Why a session ended, or never began">
      <validValue name="LOGOUT">0</validValue>
      <validValue name="BAD_CREDENTIAL">1</validValue>
      <validValue name="TOO_MANY_FAILURES">2</validValue>
      <validValue name="TOO_MANY_SESSIONS">3</validValue>
      <validValue name="UNKNOWN_REPORT">4</validValue>
      <validValue name="REPLACED">5</validValue>
      <validValue name="CREDENTIAL_CHANGED">6</validValue>
      <validValue name="TIMED_OUT">7</validValue>
      <validValue name="TOO_SLOW">8</validValue>
      <validValue name="DISCONNECTED">9</validValue>
      <validValue name="PROTOCOL_ERROR">10</validValue>
      <validValue name="VENUE_STOPPED">11</validValue>
      <validValue name="NOT_LEADER" description="Another member of the cluster leads, or none does">12</validValue>
    </enum>

    <enum name="Refusal" encodingType="uint8" description="Why the gateway kept a request from the node">
      <validValue name="RATE_LIMIT">0</validValue>
      <validValue name="OTHER_FIRM">1</validValue>
      <validValue name="NOT_PERMITTED">2</validValue>
      <validValue name="BAD_FRAME">3</validValue>
    </enum>

    <enum name="Lineage" encodingType="uint8" description="How a session stands to its firm's others">
      <validValue name="ALONE">0</validValue>
      <validValue name="ORIGIN" description="Later ones may resume it">1</validValue>
      <validValue name="RESUMED">2</validValue>
    </enum>

    <enum name="Marking" encodingType="uint8" description="What earns a mark its receipt">
      <validValue name="NOTHING" description="It only takes away the mark before it">0</validValue>
      <validValue name="REQUEST" description="The session's next request of order entry that is no query">1</validValue>
      <validValue name="COMMIT" description="The session's next commit, if it is applied">2</validValue>
      <validValue name="ITSELF">3</validValue>
    </enum>
  </types>

  <!-- From the client. -->

  <sbe:message name="Logon" id="1" blockLength="16"
               description="A connection's first frame. Answered by LoggedOn or LoggedOut">
    <field name="firstReport" id="1" type="int64" description="The first report wanted; 0 for new ones only"/>
    <field name="replyPort" id="2" type="uint16" description="On the sender's own host. Not read over IPC"/>
    <field name="cancelOnDisconnect" id="3" type="uint8"/>
    <field name="dropCopy" id="6" type="uint8" description="1 for a session that only listens and asks"/>
    <field name="resumes" id="7" type="int32"
           description="-1 for a new session that may be resumed; its origin, to resume it; else 0"/>
    <data name="name" id="4" type="Text"/>
    <data name="secret" id="5" type="Text"/>
  </sbe:message>

  <sbe:message name="Logout" id="2" blockLength="8" description="Answered by LoggedOut">
  </sbe:message>

  <sbe:message name="Heartbeat" id="3" blockLength="8" description="Sent by either side when it has been silent">
    <field name="number" id="1" type="int64"
           description="From the venue, the firm's highest in the log. From a client, 1 once a resumed session has caught up"/>
  </sbe:message>

  <sbe:message name="QueryDirectory" id="4" blockLength="8" description="Answered by one Listed an instrument">
  </sbe:message>

  <sbe:message name="QueryFirm" id="5" blockLength="8" description="Asks for a firm's id. Answered by FirmNamed">
    <data name="name" id="1" type="Text"/>
  </sbe:message>

  <sbe:message name="Mark" id="8" blockLength="24" description="The control plane's: names the command that it is running">
    <field name="high" id="1" type="int64"/>
    <field name="low" id="2" type="int64"/>
    <field name="marking" id="3" type="Marking"/>
  </sbe:message>

  <sbe:message name="QueryReceipt" id="9" description="The control plane's. Answered by Receipt, if there is one">
    <field name="high" id="1" type="int64"/>
    <field name="low" id="2" type="int64"/>
  </sbe:message>

  <!-- Both ways. -->

  <sbe:message name="Tagged" id="6" blockLength="16"
               description="Followed, in the same frame, by Labelled if it says so, then by a request or its refusal">
    <field name="number" id="1" type="int64" description="The venue keeps each firm's highest; 0 for none"/>
    <field name="labelled" id="2" type="uint8"/>
  </sbe:message>

  <sbe:message name="Labelled" id="7" description="Comes back as a report, just before those on its request">
    <field name="label" id="1" type="Label"/>
  </sbe:message>

  <!-- From the gateway. -->

  <sbe:message name="LoggedOn" id="100" blockLength="32" description="Reports that were missed follow">
    <field name="firstReport" id="1" type="int64" description="The number of the next report to come"/>
    <field name="firm" id="2" type="int32" description="-1 for the control plane"/>
    <field name="heartbeatMs" id="3" type="int32"/>
    <field name="timeoutMs" id="4" type="int32"/>
    <field name="requestsPerSecond" id="5" type="int32" description="0 for no limit"/>
    <field name="origin" id="6" type="int32" description="What resumes this session; 0 if nothing does"/>
  </sbe:message>

  <sbe:message name="LoggedOut" id="101" blockLength="8" description="A connection's last frame">
    <field name="ending" id="1" type="Ending"/>
  </sbe:message>

  <sbe:message name="Report" id="102" description="Followed, in the same frame, by a report of order entry, a notice or Labelled">
    <field name="number" id="1" type="int64" description="A firm's reports count from 1, across sessions"/>
  </sbe:message>

  <sbe:message name="RequestRefused" id="103" blockLength="16" description="The request changed nothing">
    <field name="clientOrderId" id="1" type="int64" description="0 if the request has none"/>
    <field name="templateId" id="2" type="uint16" description="0 if the frame has no whole header"/>
    <field name="refusal" id="3" type="Refusal"/>
  </sbe:message>

  <sbe:message name="Listed" id="104" blockLength="40" description="An instrument of the directory">
    <field name="grain" id="1" type="Price"/>
    <field name="tick" id="2" type="Price"/>
    <field name="fineBelow" id="3" type="OptionalPrice" description="Under this price the tick is the grain"/>
    <field name="minPrice" id="4" type="OptionalPrice"/>
    <field name="instrument" id="5" type="InstrumentId"/>
    <field name="product" id="6" type="ProductId"/>
    <data name="symbol" id="7" type="Text"/>
  </sbe:message>

  <sbe:message name="Linked" id="105" blockLength="8"
               description="Follows Listed, in the same frame, for a strategy or a BTC book">
    <field name="future" id="1" type="InstrumentId" description="To which a BTC book's trades are allocated; else -1"/>
    <group name="legs" id="2" dimensionType="groupSizeEncoding" blockLength="8">
      <field name="instrument" id="3" type="InstrumentId"/>
      <field name="ratio" id="4" type="int32" description="What the strategy's buyer buys"/>
    </group>
  </sbe:message>

  <sbe:message name="FirmNamed" id="106" blockLength="8" description="Answers QueryFirm">
    <field name="firm" id="1" type="int32" description="-1 if no firm can log on by that name"/>
  </sbe:message>

  <sbe:message name="Receipt" id="107" blockLength="16" description="The marked command has been run">
    <field name="sequence" id="1" type="Sequence"/>
    <field name="reason" id="2" type="Reason" description="NONE unless it was an order, and rejected"/>
  </sbe:message>

  <!-- In the journal only. -->

  <sbe:message name="SessionStarted" id="200" blockLength="8" description="Comes before the session's first request">
    <field name="firm" id="1" type="int32" description="-1 for the control plane"/>
    <field name="cancelOnDisconnect" id="2" type="uint8"/>
    <field name="dropCopy" id="3" type="uint8"/>
    <field name="lineage" id="4" type="Lineage"/>
  </sbe:message>

  <sbe:message name="SessionEnded" id="201" blockLength="8"
               description="Comes after the MassCancel or Abandon that the end calls for">
    <field name="ending" id="1" type="Ending"/>
  </sbe:message>
</sbe:messageSchema>
