package rank

// Shipped holds the weights that routes are ranked by.
var Shipped = &Weights{Terms: [Fitted]float64{Join: 1.7, LinkKey: .55, Optional: .8, Parallel: .8, Meeting: .6, MeetingAtHub: .5, Sharing: .55, MeetingAtLookup: .6, Linking: .7, LinkingMany: .65, SeldomWritten: .24, OftenWritten: -.6}, Margin: 1.5}
