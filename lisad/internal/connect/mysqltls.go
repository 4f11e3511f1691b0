package connect

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/go-sql-driver/mysql"
)

// mysqlTLS gathers what MySQL's clients say of encryption.
type mysqlTLS struct {
	encryption
	authority, cert, key option
	versions             []uint16
	// ceiling lowers what a switch such as useSsl usually means.
	ceiling level
}

// readTLS reports whether an option is one of these.
func (t *mysqlTLS) readTLS(o option, scheme string) (known bool, err error) {
	switch o.key() {
	case "sslmode":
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
		err = t.demandIf(o, verifyCA)
	case "sslverifyidentity", "sslverifyservercert", "sslcheckhostname":
		err = t.demandIf(o, verifyHost)
	case "sslaccept":
		err = t.accept(o)
	case "ssldisabled":
		if o.isOn() {
			err = t.setMode(option{o.name, "disabled"})
		}
	case "trustservercertificate":
		if o.isOn() {
			t.ceiling = required
		}
	case "disablesslhostnameverification":
		if o.isOn() {
			t.ceiling = cmp.Or(t.ceiling, verifyCA)
		}
	case "sslca", "sslrootcert", "serversslcert":
		t.authority = o
	case "sslcert":
		t.cert = o
	case "sslkey":
		t.key = o
	case "tlsversion", "tlsversions", "enabledtlsprotocols", "enabledsslprotocolsuites":
		err = t.readVersions(o)
	default:
		return false, nil
	}
	return true, err
}

func (t *mysqlTLS) readVersions(o option) error {
	for name := range strings.SplitSeq(o.value, ",") {
		version, err := tlsVersion(option{o.name, strings.TrimSpace(name)})
		if err != nil {
			return err
		}
		t.versions = append(t.versions, version)
	}
	return nil
}

// settle returns the level that all the options come to.
func (t *mysqlTLS) settle(scheme string) (level, error) {
	if t.cert.value != "" && t.key.value == "" && t.authority.value == "" {
		// A certificate with no key is the authority's, as Prisma means it.
		t.authority = t.cert
		t.cert = option{}
	}
	if t.authority.value != "" {
		t.demand(t.authority, verifyCA)
	}
	if t.cert.value != "" || t.key.value != "" {
		t.demand(cmp.Or(t.cert, t.key), required)
	}
	if t.ceiling != unsaid {
		t.usual = min(t.usual, t.ceiling)
	}
	if scheme == "jdbc:mysql" || t.versions != nil {
		t.usual = cmp.Or(t.usual, preferred)
	}
	return t.level()
}

func (t *mysqlTLS) secure(config *mysql.Config, scheme, host string) error {
	l, err := t.settle(scheme)
	if err != nil || l <= disabled {
		return err
	}
	c := &tls.Config{ServerName: host, InsecureSkipVerify: l < verifyHost}
	if t.versions != nil {
		c.MinVersion, c.MaxVersion = max(slices.Min(t.versions), tls.VersionTLS12), slices.Max(t.versions)
	}
	if c.RootCAs, err = readAuthority(t.authority); err != nil {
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

// readAuthority returns nil for the system's own authorities.
func readAuthority(o option) (*x509.CertPool, error) {
	if o.value == "" || o.value == "system" {
		return nil, nil
	}
	text := []byte(o.value) // MariaDB's serverSslCert may be the certificate itself
	if !strings.HasPrefix(o.value, "-----BEGIN") {
		var err error
		if text, err = os.ReadFile(o.value); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", o.name, err)
		}
	}
	pool := x509.NewCertPool()
	if !pool.AppendCertsFromPEM(text) {
		return nil, o.mustBe("a file of certificates in PEM form")
	}
	return pool, nil
}

// verifyChain checks who signed a certificate, but not whom it is for.
func verifyChain(chain []*x509.Certificate, roots *x509.CertPool) error {
	if len(chain) == 0 {
		return errors.New("the server showed no certificate")
	}
	between := x509.NewCertPool()
	for _, c := range chain[1:] {
		between.AddCert(c)
	}
	_, err := chain[0].Verify(x509.VerifyOptions{Roots: roots, Intermediates: between})
	return err
}
