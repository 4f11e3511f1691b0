package connect

import (
	"cmp"
	"crypto/tls"
	"encoding/json"
	"fmt"
)

// A level says how far a connection is protected. Each gives more than the one before.
type level int

const (
	unsaid level = iota
	disabled
	allowed
	preferred
	required
	verifyCA
	verifyHost
)

// levels has the words of libpq, MySQL, MariaDB and the drivers of Go and Node, folded.
var levels = map[string]level{
	"disable": disabled, "disabled": disabled,
	"allow":  allowed,
	"prefer": preferred, "preferred": preferred,
	"require": required, "required": required, "trust": required, "skipverify": required, "noverify": required,
	"verifyca":   verifyCA,
	"verifyfull": verifyHost, "verifyidentity": verifyHost,
}

// An encryption gathers what the options say of TLS. Where they differ, the stronger counts.
type encryption struct {
	// mode is what an option such as sslmode names, and usual holds if none does.
	mode, usual level
	// least is what some option demands, whatever the mode.
	least level
	// demandedBy and disabledBy are options' names.
	demandedBy, disabledBy string
}

func (e *encryption) demand(o option, l level) {
	if l > e.least {
		e.least = l
		e.demandedBy = o.name
	}
}

func (e *encryption) setMode(o option) error {
	l, ok := levels[fold(o.value)]
	if !ok {
		return o.mustBe("disable, prefer, require, verify-ca or verify-full")
	}
	e.mode = max(e.mode, l)
	if l == disabled {
		e.disabledBy = o.name
	} else if l >= required {
		e.demand(o, l)
	}
	return nil
}

// turn reads a switch such as ssl=true, which also takes a mode or Node's
// object. usual is what it means to its driver where no mode is named.
func (e *encryption) turn(o option, usual level) error {
	var node map[string]bool
	isObject := json.Unmarshal([]byte(o.value), &node) == nil
	verify, said := node["rejectUnauthorized"]
	switch {
	case o.isOn():
		e.demand(o, required)
		e.usual = max(e.usual, usual)
	case o.isOff():
		e.usual = max(e.usual, disabled)
		e.disabledBy = o.name
	case isObject && said && len(node) == 1 && verify:
		e.demand(o, verifyHost)
	case isObject && said && len(node) == 1:
		e.demand(o, required)
	case e.setMode(o) != nil:
		return o.mustBe("true, false, or a mode such as require or verify-full")
	}
	return nil
}

// demandIf reads a switch that asks for nothing when it is off.
func (e *encryption) demandIf(o option, l level) error {
	on, err := o.truth()
	if on {
		e.demand(o, l)
	}
	return err
}

// accept reads Prisma's sslaccept.
func (e *encryption) accept(o option) error {
	switch o.value {
	case "strict":
		e.demand(o, verifyHost)
	case "accept_invalid_certs":
		e.demand(o, required)
	default:
		return o.mustBe("strict or accept_invalid_certs")
	}
	return nil
}

func (e *encryption) level() (level, error) {
	if e.disabledBy != "" && e.least >= required {
		return unsaid, fmt.Errorf("%s asks for encryption, but %s turns it off; remove one of them", e.demandedBy, e.disabledBy)
	}
	return max(cmp.Or(e.mode, e.usual), e.least), nil
}

var tlsVersions = map[string]uint16{
	"tlsv1": tls.VersionTLS10, "tlsv1.1": tls.VersionTLS11, "tlsv1.2": tls.VersionTLS12, "tlsv1.3": tls.VersionTLS13,
}

func tlsVersion(o option) (uint16, error) {
	version, ok := tlsVersions[fold(o.value)]
	if !ok {
		return 0, o.mustBe("TLSv1.2 or TLSv1.3")
	}
	return version, nil
}
