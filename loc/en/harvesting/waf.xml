<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Web folder</name>
  <about>XML files in a folder that a web server lists, as Apache, nginx and IIS do.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The page that lists the folder’s files.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="options/recurse">
    <label>Include subfolders</label>
    <help>Links that lead out of the folder are never followed.</help>
  </option>
</strings>
