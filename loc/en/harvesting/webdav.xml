<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>WebDAV or local folder</name>
  <about>XML files in a WebDAV collection, or in a folder on this server.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The collection’s address, or file:///path/to/folder.</help>
  </option>
  <option path="options/recurse">
    <label>Include subfolders</label>
    <help>Otherwise only the folder’s own files are read.</help>
  </option>
</strings>
