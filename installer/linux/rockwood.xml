<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rockwood">
    <comment>Rockwood project</comment>
    <comment xml:lang="fr">Projet Rockwood</comment>
    <sub-class-of type="application/zip"/>
    <icon name="rockwood"/>
    <glob pattern="*.rockwood"/>
  </mime-type>
</mime-info>
