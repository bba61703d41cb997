<?xml version="1.0" encoding="UTF-8"?>
<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>High Plains Water Survey</origin>
        <pubdate>20210615</pubdate>
        <title>Change in groundwater level in western Kansas, 1996 to 2020</title>
        <onlink>https://highplainswater.example.org/levels/change-1996-2020.zip</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>The fall or rise of the water table, in feet, interpolated to a 500 m grid from winter measurements in 1,350 irrigation wells.</abstract>
      <purpose>To show water districts where pumping outruns recharge.</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>19960101</begdate>
          <enddate>20200229</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>As needed</update>
    </status>
    <spdom>
      <bounding>
        <westbc>-102.05</westbc>
        <eastbc>-99.5</eastbc>
        <northbc>40.0</northbc>
        <southbc>37.0</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>groundwater</themekey>
        <themekey>irrigation</themekey>
        <themekey>drought</themekey>
      </theme>
      <theme>
        <themekt>ISO 19115 Topic Category</themekt>
        <themekey>inlandWaters</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Kansas</placekey>
      </place>
    </keywords>
    <accconst>None</accconst>
    <useconst>Not for siting single wells.</useconst>
  </idinfo>
  <metainfo>
    <metd>20210701</metd>
    <metc>
      <cntinfo>
        <cntorgp>
          <cntorg>High Plains Water Survey</cntorg>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Garden City</city>
          <state>KS</state>
          <postal>67846</postal>
        </cntaddr>
        <cntvoice>620-555-0142</cntvoice>
        <cntemail>wells@highplainswater.example.org</cntemail>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
