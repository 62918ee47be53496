<?xml version="1.0" encoding="utf-8"?>
<additional>
    <tlLogic id="J" type="static" programID="stagecraft" offset="0">
        <phase duration="13" state="Gr" />
        <phase duration="3" state="yr" />
        <phase duration="11" state="rG" />
        <phase duration="3" state="ry" />
    </tlLogic>
</additional>
