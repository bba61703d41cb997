<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <record>
    <views>Views of the record</views>
    <overview>Overview</overview>
    <full>Full record</full>
    <template>Template</template>
    <harvested>Harvested</harvested>
    <export>Download the record</export>
    <asStored>XML, as stored</asStored>
    <mef>MEF, with its files</mef>
    <files>Files</files>
    <privileges>Privileges</privileges>
    <history>History</history>
    <abstract>Description</abstract>
    <noAbstract>The record has no description.</noAbstract>
    <access>Data and links</access>
    <locked>Needs the right to download</locked>
    <allFiles>Download all as a ZIP</allFiles>
    <rights>Licence and conditions</rights>
    <lineage>Lineage</lineage>
    <details>Details</details>
    <contacts>Contacts</contacts>
    <related>Related records</related>
    <seeAll>See all {0}</seeAll>
    <extent>Where and when</extent>
    <sides>W {0}, S {1}, E {2}, N {3}</sides>
    <since>From {0}</since>
    <until>Until {0}</until>
    <preview>Preview</preview>
    <about>About this record</about>
    <rate>Rate this record</rate>
    <give>Give {0} out of 5</give>
    <comment>Send a comment on this record</comment>
    <more>Show {0} more</more>
  </record>
  <facts>
    <box>Bounding box</box>
    <period>Period</period>
    <created>Created</created>
    <published>Published</published>
    <revised>Revised</revised>
    <alternate>Also known as</alternate>
    <topic>Topic</topic>
    <category>Category</category>
    <format>Format</format>
    <language>Language</language>
    <crs>Reference system</crs>
    <scale>Scale</scale>
    <service>Kind of service</service>
    <resourceId>Identifier of the data</resourceId>
    <uuid>Identifier</uuid>
    <standard>Standard</standard>
    <source>Source</source>
    <updated>Updated</updated>
    <popularity>Views</popularity>
  </facts>
  <kin>
    <parent>Part of</parent>
    <parentUuid>Its parts</parentUuid>
    <served>Data that it serves</served>
    <operatesOn>Services that offer it</operatesOn>
    <linked>See also</linked>
  </kin>
  <science>
    <places>Places</places>
    <taxa>Taxa</taxa>
    <methods>Methods</methods>
    <sampling>Sampling</sampling>
    <quality>Quality control</quality>
    <project>Project</project>
    <tables>Data tables</tables>
    <name>Name</name>
    <meaning>Meaning</meaning>
    <unit>Unit or type</unit>
    <row>{0} row</row>
    <rows>{0} rows</rows>
    <column>{0} column</column>
    <columns>{0} columns</columns>
  </science>
  <done>
    <rated>Thank you for your rating.</rated>
  </done>
</strings>
