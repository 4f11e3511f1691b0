package connect

import (
	"cmp"
	"crypto/tls"
	"fmt"
	"slices"
	"strings"

	"github.com/go-sql-driver/mysql"
)

// mysqlTLS gathers what MySQL's clients say of encryption.
type mysqlTLS struct {
	encryption
	authorities            []option
	cert, key              option
	minVersion, maxVersion uint16
	serverName             string
	// publicKey encrypts the password where there is no TLS.
	publicKey option
	// ceiling lowers what a switch such as useSsl usually means.
	ceiling level
}

// readTLS reports whether an option is one of these.
func (t *mysqlTLS) readTLS(o option, scheme string) (known bool, err error) {
	switch o.key() {
	case "sslmode", "tlsmode":
		err = t.setMode(o)
	case "usessl":
		if scheme == "jdbc:mariadb" {
			return true, t.turn(o, verifyHost)
		}
		err = t.turn(o, required)
	case "ssl", "tls", "encrypt":
		err = t.turn(o, verifyHost)
	case "requiressl":
		err = t.demandIf(o, required)
	case "verifyservercertificate", "sslverifycert":
		err = t.readCheck(o, verifyCA, required)
	case "sslverifyservercert", "sslverify":
		err = t.readCheck(o, verifyHost, required)
	case "sslverifyidentity", "sslcheckhostname":
		err = t.readCheck(o, verifyHost, verifyCA)
	case "sslaccept":
		err = t.accept(o)
	case "ssldisabled":
		if o.isOn() {
			err = t.setMode(option{o.name, "disabled"})
		}
	case "trustservercertificate":
		if o.isOn() {
			t.limit(required)
		}
	case "disablesslhostnameverification":
		if o.isOn() {
			t.limit(verifyCA)
		}
	case "sslca", "tlsca", "sslcapath", "tlscapath", "sslrootcert", "serversslcert":
		t.authorities = append(t.authorities, o)
	case "sslcert", "tlscert":
		t.cert = o
	case "sslkey", "tlskey":
		t.key = o
	case "tlsversion", "tlsversions", "enabledtlsprotocols", "enabledsslprotocolsuites":
		err = t.readVersions(o)
	case "sslminprotocolversion":
		t.minVersion, err = tlsVersion(o)
	case "sslmaxprotocolversion":
		t.maxVersion, err = tlsVersion(o)
	case "tlssniname":
		t.serverName = o.value
	case "serverrsapublickeyfile", "serverpublickeypath":
		t.publicKey = o
	default:
		return false, nil
	}
	return true, err
}

// readCheck reads a switch for a check of the certificate, with the levels that it means.
func (t *mysqlTLS) readCheck(o option, on, off level) error {
	if o.isOff() {
		t.limit(off)
	}
	return t.demandIf(o, on)
}

func (t *mysqlTLS) limit(l level) { t.ceiling = min(cmp.Or(t.ceiling, l), l) }

func (t *mysqlTLS) readVersions(o option) error {
	var versions []uint16
	for name := range strings.SplitSeq(o.value, ",") {
		version, err := tlsVersion(option{o.name, strings.TrimSpace(name)})
		if err != nil {
			return err
		}
		versions = append(versions, version)
	}
	t.minVersion = slices.Min(versions)
	t.maxVersion = slices.Max(versions)
	return nil
}

// settle returns the level that all the options come to.
func (t *mysqlTLS) settle() (level, error) {
	t.authorities = slices.DeleteFunc(t.authorities, func(o option) bool { return o.value == "" })
	if t.cert.value != "" && t.key.value == "" && len(t.authorities) == 0 {
		// A certificate with no key is the authority's, as Prisma means it.
		t.authorities = []option{t.cert}
		t.cert = option{}
	}
	for _, authority := range t.authorities {
		t.demand(authority, verifyCA)
	}
	if t.cert.value != "" || t.key.value != "" {
		t.demand(cmp.Or(t.cert, t.key), required)
	}
	if t.ceiling != unsaid {
		t.usual = min(t.usual, t.ceiling)
	}
	t.usual = cmp.Or(t.usual, preferred)
	return t.level()
}

func (t *mysqlTLS) secure(config *mysql.Config, host string) error {
	if err := usePublicKey(t.publicKey, config); err != nil {
		return err
	}
	l, err := t.settle()
	if err != nil || l == disabled {
		return err
	}
	c := &tls.Config{
		ServerName:         cmp.Or(t.serverName, host),
		InsecureSkipVerify: l < verifyHost,
		MinVersion:         max(t.minVersion, tls.VersionTLS12),
		MaxVersion:         t.maxVersion,
	}
	if c.RootCAs, err = readAuthorities(t.authorities); err != nil {
		return err
	}
	if l == verifyCA {
		c.VerifyConnection = func(s tls.ConnectionState) error { return verifyChain(s.PeerCertificates, c.RootCAs) }
	}
	if t.cert.value != "" || t.key.value != "" {
		pair, err := tls.LoadX509KeyPair(t.cert.value, t.key.value)
		if err != nil {
			return fmt.Errorf("cannot read ssl-cert and ssl-key: %w", err)
		}
		c.Certificates = []tls.Certificate{pair}
	}
	config.TLS = c
	config.AllowFallbackToPlaintext = l < required
	return nil
}
