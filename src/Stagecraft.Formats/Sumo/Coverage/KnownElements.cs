using static Stagecraft.Formats.Sumo.Coverage.SumoFeature;

namespace Stagecraft.Formats.Sumo.Coverage;

/// <summary>The elements and attributes of SUMO's network, route and additional files.</summary>
internal static class KnownElements
{
    private const string Ends = "from to fromTaz toTaz fromJunction toJunction fromXY toXY fromLonLat toLonLat";
    private const string TwoWay = "no lane is shared with oncoming traffic";
    private const string Layout = "every lane is taken as a plain one, with one limit and its stop line at its end";

    private static readonly SumoFeature[] TypeAttributes =
    [
        .. Read("""
            id refId vClass length minGap maxSpeed desiredMaxSpeed probability scale speedFactor speedDev
            accel decel sigma sigmaStep tau carFollowModel actionStepLength
            """),
        .. NoEffect("""
            color guiShape imgFile osgFile emissionClass mass width height personCapacity containerCapacity
            latAlignment minGapLat maxSpeedLat emergencyDecel collisionMinGapFactor maneuverAngleTimes
            boardingDuration boardingFactor loadingDuration parkingBadges carriage* locomotiveLength scaleVisual
            """),
        .. Warned(OmissionReasons.LaneChanging, """
            laneChangeModel=default|LC2013 lcStrategic=1 lcCooperative=1 lcSpeedGain=1 lcKeepRight=1 lc*
            """),
        .. Warned(OmissionReasons.Junctions, "impatience=0 jm*"),
        .. Warned(OmissionReasons.Teleporting, "timeToTeleport*"),
        .. Warned(OmissionReasons.Following, """
            startupDelay=0 apparentDecel hasDriverState=false applyDriverState=false speedTable *AccelProfile
            delta=4 stepping adapt* tmp* tau* apProb k phi security estimation speedControl* gap* collisionAvoidance*
            trainType cc* c1 constSpacing kp lambda omegaN xi lanesCount ploeg* flatbed* tPers* tpreview treaction
            sigma* jerkmax epsilonacc taccmax Mflatness Mbegin vehdynamics maxvehpreview
            """),
    ];

    private static readonly SumoFeature[] VehicleAttributes =
    [
        .. Read($"""
            id type route via viaJunctions depart begin end period vehsPerHour perHour probability number
            departLane departSpeed departEdge arrivalEdge personNumber line {Ends}
            """),
        .. NoEffect("color arrival routeLength containerNumber departPosLat arrivalPosLat speed parkingBadges"),
        .. Warned(OmissionReasons.Entering, """
            departPos=base|0 arrivalPos=max|-1 arrivalLane=current arrivalSpeed=current insertionChecks=all
            """),
        .. Warned(OmissionReasons.Routing, "reroute=false viaXY viaLonLat"),
        .. Warned("a driver's speed comes from the vehicle's type", "speedFactor"),
    ];

    private static readonly SumoFeature[] StopAttributes =
    [
        .. Read("lane edge busStop trainStop containerStop chargingStation parkingArea endPos duration until parking"),
        .. NoEffect("""
            startPos posLat friendlyPos arrival actType tripId line priorEdges* started ended actualArrival depart
            permitted collision jumpUntil
            """),
        .. Warned(OmissionReasons.Stopping, """
            triggered=false containerTriggered=false expected* extension onDemand=false split join jump
            """),
        .. Warned("a vehicle does not slow down for a waypoint", "speed=0"),
        .. Warned("stops are made in the order in which they are listed", "index=end"),
    ];

    private static readonly SumoFeature[] PersonAttributes =
    [
        .. Read($"""
            id depart begin end period personsPerHour perHour probability number departPos arrivalPos route edges
            {Ends} busStop trainStop parkingArea containerStop chargingStation modes vTypes
            """),

        // People count by when they set off, so their speed plays no part.
        .. NoEffect("""
            type color arrival speed speedFactor walkFactor duration departPosLat departLane cost* group lines
            routeLength exitTimes started ended intended
            """),
        .. Warned("people walk the shortest way", "via*"),
    ];

    private static readonly SumoFeature[] StoppingPlaceAttributes =
    [
        .. Read("id lane startPos endPos"),
        .. NoEffect("""
            name color friendlyPos lines personCapacity containerCapacity power totalPower efficiency charge*
            parkingArea width length angle departPos lefthand acceptedBadges reservable roadsideCapacity
            """),
        .. Warned("a vehicle that parks always finds room beside the road", "onRoad=false parkingLength"),
    ];

    private static readonly SumoFeature[] StreetAttributes =
    [
        .. Read("""
            id function from to name index allow disallow speed length shape x y type incLanes intLanes response foes
            fromLane toLane via tl linkIndex linkIndex2 dir state keepClear
            """),

        // What netconvert has already turned into lanes, links and rules.
        .. NoEffect("""
            priority distance spreadType crossingEdges routingType prefer endOffset width customShape outlineShape
            z radius rightOfWay fringe roundabout cont pass contPos uncontrolled indirect friction
            """),
        .. Warned(Layout, "changeLeft=all changeRight=all acceleration=false"),
        .. Warned(TwoWay, "bidi"),
        .. Warned(OmissionReasons.Junctions, "visibility"),
    ];

    /// <summary>What holds for an element that is not read also holds for all that is in it.</summary>
    public static SumoFeature[] Elements { get; } =
    [
        .. Read("""
            vType vTypeDistribution carFollowing-* route routeDistribution vehicle trip flow stop interval include
            person personFlow walk personTrip ride busStop trainStop containerStop chargingStation parkingArea
            taz tazSource tazSink tlLogic phase WAUT wautSwitch wautJunction param
            edge lane junction request connection type
            """),
        .. NoEffect("""
            e1Detector inductionLoop instantInductionLoop e2Detector laneAreaDetector e3Detector entryExitDetector
            edgeData laneData routeProbe vTypeProbe timedEvent poly poi location access space overheadWire*
            tractionSubstation laneType meso roundabout prohibition metadata condition assignment function
            """),
        .. Warned("only vehicles, people and signal programmes are modelled", """
            rerouter variableSpeedSign calibrator vaporizer container containerFlow railSignalConstraints deadlock
            """),
        .. Warned(Layout, "restriction stopOffset"),
        .. Warned(TwoWay, "neigh"),
        .. Warned(OmissionReasons.Routing, "preference"),
    ];

    /// <summary>The attributes of an element that is read.</summary>
    public static SumoFeature[] AttributesOf(string element) => element switch
    {
        "vType" => TypeAttributes,
        _ when element.StartsWith("carFollowing-", StringComparison.Ordinal) => TypeAttributes,
        "vehicle" or "trip" or "flow" => VehicleAttributes,
        "stop" => StopAttributes,
        "person" or "personFlow" or "walk" or "personTrip" or "ride" => PersonAttributes,
        "busStop" or "trainStop" or "containerStop" or "chargingStation" or "parkingArea" => StoppingPlaceAttributes,
        "edge" or "lane" or "junction" or "request" or "connection" => StreetAttributes,
        "vTypeDistribution" => [.. Read("id vTypes probabilities"), .. NoEffect("deterministic")],
        "routeDistribution" => [.. Read("id routes probabilities"), .. NoEffect("last")],
        "route" =>
        [
            .. Read("id refId edges probability repeat cycleTime"),
            .. NoEffect("color cost savings exitTimes reason replaced* routeLength"),
        ],
        "taz" or "tazSource" or "tazSink" => [.. Read("id edges"), .. NoEffect("weight shape center fill color name")],
        "tlLogic" => Read("id type programID offset"),
        "phase" =>
        [
            .. Read("duration state minDur maxDur next earliestEnd latestEnd earlyTarget finalTarget yellow red name"),
            .. Read("vehext"),
        ],
        "WAUT" or "wautSwitch" => Read("id refTime startProg period time to"),
        "wautJunction" =>
        [
            .. Read("wautID junctionID"),
            .. NoEffect("synchron"),
            .. Warned("programmes are switched at once", "procedure"),
        ],
        "interval" => [.. Read("begin end"), .. NoEffect("id")],
        "include" => Read("href"),
        "param" => Read("key value"),
        "type" => NoEffect("*"), // Defaults for netconvert. Only the restrictions inside it bear on a run.
        _ => [],
    };
}
