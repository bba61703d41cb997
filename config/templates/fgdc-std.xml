<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>New data set (FGDC)</title>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Say what the data show, and where and when they were gathered.</abstract>
      <purpose>Say why the data were gathered.</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <sngdate>
          <caldate>Unknown</caldate>
        </sngdate>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>As needed</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-180</westbc>
        <eastbc>180</eastbc>
        <northbc>90</northbc>
        <southbc>-90</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>data set</themekey>
      </theme>
    </keywords>
    <accconst>None</accconst>
    <useconst>None</useconst>
  </idinfo>
  <metainfo>
    <metd>20250101</metd>
    <metc>
      <cntinfo>
        <cntorgp>
          <cntorg>Unknown</cntorg>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
