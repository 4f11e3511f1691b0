package connect

import (
	"cmp"
	"crypto/tls"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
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
	l, ok := levels[strings.TrimPrefix(fold(o.value), "sslmode")] // Ruby has SSL_MODE_REQUIRED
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

// spreadTLSObject turns Node's ssl={"rejectUnauthorized":true} into plain options.
func spreadTLSObject(o option) []option {
	var object map[string]any
	if json.Unmarshal([]byte(o.value), &object) != nil || object == nil {
		return []option{o}
	}
	mode := option{o.name, "verify-full"}
	if object["rejectUnauthorized"] == false {
		mode.value = "require"
	}
	delete(object, "rejectUnauthorized")
	delete(object, "verifyIdentity")
	options := []option{mode}
	for _, field := range slices.Sorted(maps.Keys(object)) {
		name := cmp.Or(tlsFields[field], o.name+"."+field)
		options = append(options, option{name, fmt.Sprint(object[field])})
	}
	return options
}

var tlsFields = map[string]string{
	"ca": "sslrootcert", "minVersion": "ssl_min_protocol_version", "maxVersion": "ssl_max_protocol_version",
}

// turn reads a switch such as ssl=true, which also takes a mode. usual is what
// it means to its driver where no mode is named.
func (e *encryption) turn(o option, usual level) error {
	switch {
	case o.isOn(), o.value == "": // as in pgJDBC
		e.demand(o, required)
		e.usual = max(e.usual, usual)
	case o.isOff():
		e.usual = max(e.usual, disabled)
		e.disabledBy = o.name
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
