package connect

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"maps"
	"net"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// leftToUs has libpq's options that the driver does not know, and would send to
// the server, each with its variable if that could matter.
var leftToUs = map[string]string{
	"hostaddr": "PGHOSTADDR", "gssencmode": "PGGSSENCMODE", "requirepeer": "PGREQUIREPEER",
	"sslcrl": "PGSSLCRL", "sslcrldir": "PGSSLCRLDIR", "load_balance_hosts": "PGLOADBALANCEHOSTS",
	"ssl_min_protocol_version": "PGSSLMINPROTOCOLVERSION", "ssl_max_protocol_version": "PGSSLMAXPROTOCOLVERSION",
	"keepalives": "", "keepalives_idle": "", "keepalives_interval": "", "keepalives_count": "", "tcp_user_timeout": "",
	"fallback_application_name": "", "replication": "", "sslkeylogfile": "", "scram_client_key": "", "scram_server_key": "",
	"oauth_issuer": "", "oauth_client_id": "", "oauth_client_secret": "", "oauth_scope": "",
	"sslcompression": "", "requiressl": "", "gsslib": "", "gssdelegation": "",
}

// finishLibpq acts on those options, whether from the address, a service file or a variable.
func (p *plan) finishLibpq(config *pgx.ConnConfig) error {
	params := config.RuntimeParams
	params["application_name"] = cmp.Or(params["application_name"], params["fallback_application_name"], "lisad")
	dialer := &net.Dialer{Timeout: config.ConnectTimeout, KeepAliveConfig: net.KeepAliveConfig{Enable: true}}
	config.DialFunc = dialer.DialContext
	for _, name := range slices.Sorted(maps.Keys(leftToUs)) {
		value, given := params[name]
		delete(params, name)
		o := option{name, value}
		if variable := leftToUs[name]; !given && variable != "" {
			o = option{variable, os.Getenv(variable)}
		}
		if o.value == "" {
			continue
		}
		if err := p.applyLibpq(name, o, config, dialer); err != nil {
			return err
		}
	}
	return nil
}

func (p *plan) applyLibpq(name string, o option, config *pgx.ConnConfig, dialer *net.Dialer) error {
	switch name {
	case "hostaddr":
		return useAddresses(o, config)
	case "gssencmode":
		return p.readGSS(o)
	case "sslcrl", "sslcrldir":
		return o.refusal()
	case "ssl_min_protocol_version", "ssl_max_protocol_version":
		return limitTLS(o, config, name == "ssl_min_protocol_version")
	case "keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count":
		return keepAlive(o, dialer)
	case "fallback_application_name":
	default:
		return p.ignore(o)
	}
	return nil
}

func (p *plan) readGSS(o option) error {
	switch o.value {
	case "disable", "allow":
	case "prefer":
		return p.ignore(o)
	case "require":
		return fmt.Errorf("%s=require asks for GSSAPI encryption, which lisad does not have; "+
			"for TLS, replace it with sslmode=verify-full", o.name)
	default:
		return o.mustBe("disable, prefer or require")
	}
	return nil
}

func keepAlive(o option, dialer *net.Dialer) error {
	n, err := o.number()
	switch o.name {
	case "keepalives":
		if n == 0 {
			dialer.KeepAlive = -1
			dialer.KeepAliveConfig.Enable = false
		}
	case "keepalives_idle":
		dialer.KeepAliveConfig.Idle = time.Duration(n) * time.Second
	case "keepalives_interval":
		dialer.KeepAliveConfig.Interval = time.Duration(n) * time.Second
	case "keepalives_count":
		dialer.KeepAliveConfig.Count = n
	}
	return err
}

func limitTLS(o option, config *pgx.ConnConfig, isMinimum bool) error {
	version, err := tlsVersion(o)
	for _, attempt := range attemptsOf(config) {
		if c := attempt.TLSConfig; c != nil && isMinimum {
			c.MinVersion = max(version, tls.VersionTLS12)
		} else if c != nil {
			c.MaxVersion = version
		}
	}
	return err
}

// useAddresses reaches each host at the address given for it. Its name still
// serves for the certificate and the password file.
func useAddresses(o option, config *pgx.ConnConfig) error {
	hosts := hostsOf(config)
	addresses := strings.Split(o.value, ",")
	if len(hosts) != len(addresses) {
		return errors.New(o.name + " must have one address for each host")
	}
	lookup := config.LookupFunc
	config.LookupFunc = func(ctx context.Context, host string) ([]string, error) {
		if i := slices.Index(hosts, host); i >= 0 && addresses[i] != "" {
			host = addresses[i]
		}
		return lookup(ctx, host)
	}
	return nil
}

// attemptsOf lists the ways in that the driver will try. A host may have two, with TLS and without.
func attemptsOf(config *pgx.ConnConfig) []*pgconn.FallbackConfig {
	first := &pgconn.FallbackConfig{Host: config.Host, Port: config.Port, TLSConfig: config.TLSConfig}
	return append([]*pgconn.FallbackConfig{first}, config.Fallbacks...)
}

func hostsOf(config *pgx.ConnConfig) []string {
	var hosts []string
	sameServer := func(a, b *pgconn.FallbackConfig) bool { return a.Host == b.Host && a.Port == b.Port }
	for _, attempt := range slices.CompactFunc(attemptsOf(config), sameServer) {
		hosts = append(hosts, attempt.Host)
	}
	return hosts
}

func usesSocket(config *pgx.ConnConfig) bool {
	return slices.ContainsFunc(hostsOf(config), func(host string) bool {
		network, _ := pgconn.NetworkAddress(host, 0)
		return network == "unix"
	})
}
