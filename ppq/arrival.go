package ppq

// An arrival is a node of a network, with as much of the way into it as decides
// what the way on costs. That lane is the side on which a path came in. At a node
// with two arcs it is the arc itself, so that no bound turns back there.
type arrival int32

func arrivalAt(node int32, lane Side) arrival { return arrival(node*Sides + int32(lane)) }

func (a arrival) node() int32 { return int32(uint32(a) / Sides) }

func (a arrival) lane() Side { return Side(uint32(a) % Sides) }

// over returns the arrival that an arc leads to.
func (n *network) over(a *arc) arrival {
	arcs := n.arcsOf(a.to)
	switch {
	case len(arcs) != 2:
		return arrivalAt(a.to, a.far)
	case arcs[0].edge == a.edge:
		return arrivalAt(a.to, 0)
	}
	return arrivalAt(a.to, 1)
}

// waysOn returns the arcs by which a path may go on from an arrival.
func (n *network) waysOn(at arrival) []arc {
	arcs := n.arcsOf(at.node())
	if len(arcs) != 2 || at.node() == n.source {
		return arcs
	}
	other := 1 - at.lane()
	return arcs[other : other+1]
}

// leave is the cost of going on from an arrival over an arc: the turn and the step.
func (n *network) leave(at arrival, a *arc) cost {
	c := n.step(a, a.to)
	c.badness += n.turn(at.node(), n.sideOf(at), a.near)
	return c
}

// sideOf returns the side on which an arrival came in.
func (n *network) sideOf(at arrival) Side {
	if arcs := n.arcsOf(at.node()); len(arcs) == 2 {
		return arcs[at.lane()].near
	}
	return at.lane()
}
