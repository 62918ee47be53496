<net version="1.9">
  <location netOffset="0,0" convBoundary="-200,-200,200,200" origBoundary="-200,-200,200,200" projParameter="!"/>
  <edge id="west" from="W" to="J"><lane id="west_0" index="0" length="200" speed="13.89" shape="-200,0 -4,0"/></edge>
  <edge id="east" from="J" to="E"><lane id="east_0" index="0" length="200" speed="13.89" shape="4,0 200,0"/></edge>
  <edge id="south" from="S" to="J"><lane id="south_0" index="0" length="200" speed="13.89" shape="0,-200 0,-4"/></edge>
  <edge id="north" from="J" to="N"><lane id="north_0" index="0" length="200" speed="13.89" shape="0,4 0,200"/></edge>
  <tlLogic id="J" type="static" programID="0" offset="0">
    <phase duration="42" state="Gr"/>
    <phase duration="3" state="yr"/>
    <phase duration="42" state="rG"/>
    <phase duration="3" state="ry"/>
  </tlLogic>
  <junction id="W" type="dead_end" x="-200" y="0" incLanes="" intLanes=""/>
  <junction id="S" type="dead_end" x="0" y="-200" incLanes="" intLanes=""/>
  <junction id="E" type="dead_end" x="200" y="0" incLanes="east_0" intLanes=""/>
  <junction id="N" type="dead_end" x="0" y="200" incLanes="north_0" intLanes=""/>
  <junction id="J" type="traffic_light" x="0" y="0" incLanes="west_0 south_0" intLanes="">
    <request index="0" response="00" foes="10"/>
    <request index="1" response="01" foes="01"/>
  </junction>
  <connection from="west" to="east" fromLane="0" toLane="0" tl="J" linkIndex="0" dir="s" state="O"/>
  <connection from="south" to="north" fromLane="0" toLane="0" tl="J" linkIndex="1" dir="s" state="o"/>
</net>
