top:
  - lazy loading of images, textures or assets
a-path-or-a-picture:
  - tagged union
  - loaded or unloaded state
  - load only what is visible
edit-a-picture:
  - edits or changes to a loaded object are lost
when-a-file-is-missing:
  - an image fails to load
  - file not found
