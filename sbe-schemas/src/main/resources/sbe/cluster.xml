<?xml version="1.0" encoding="UTF-8"?>
<!-- The messages of a cluster's log. No client sends or hears them. -->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="dev.carnet.sbe.cluster" id="10" version="1" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- From the leader. -->

  <sbe:message name="TermOpened" id="1" blockLength="32"
               description="If the term is still the cluster's, only the sender's messages count from here on">
    <field name="term" id="1" type="int64"/>
    <field name="clockOffset" id="2" type="int64" description="The venue's time less the log's, in nanoseconds"/>
    <field name="instruments" id="3" type="int32"/>
    <field name="firms" id="4" type="int32"/>
    <field name="orders" id="5" type="int32"/>
    <field name="pages" id="6" type="int32"/>
  </sbe:message>

  <sbe:message name="Inputs" id="2" blockLength="8"
               description="Followed by inputs: each a stream (2 bytes), a length (2), a session (4), and a frame padded to 8">
    <field name="batch" id="1" type="int64" description="From 1 after TermOpened; nothing after a gap counts"/>
  </sbe:message>

  <sbe:message name="Inherited" id="3" blockLength="8"
               description="Before Founded: followed by the next part of a standalone venue's state">
    <field name="batch" id="1" type="int64"/>
  </sbe:message>

  <sbe:message name="Founded" id="4" blockLength="8" description="Once in a cluster's life, before any input">
    <field name="batch" id="1" type="int64"/>
    <data name="name" id="2" type="Text"/>
    <data name="origin" id="3" type="Text" description="The digest of the state inherited, if any"/>
  </sbe:message>

  <!-- From any member. -->

  <sbe:message name="Announced" id="10" blockLength="8" description="Puts a value in the node's store">
    <data name="key" id="1" type="Text"/>
    <data name="value" id="2" type="Bytes"/>
  </sbe:message>

  <sbe:message name="Checkpoint" id="11" blockLength="8" description="Each member answers with its Digested">
  </sbe:message>

  <sbe:message name="Digested" id="12" blockLength="16">
    <field name="record" id="1" type="int64"/>
    <field name="member" id="2" type="int32"/>
    <data name="sha" id="3" type="Text"/>
  </sbe:message>
</sbe:messageSchema>
