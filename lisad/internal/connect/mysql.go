package connect

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
)

// driverOptions are those of Go's driver that it may have as they are.
var driverOptions = strings.Fields(`allowCleartextPasswords allowNativePasswords allowOldPasswords charset checkConnLiveness
	collation compress connectionAttributes interpolateParams maxAllowedPacket readTimeout rejectReadOnly timeout writeTimeout`)

// mysqlOptions turns every tool's options into those of Go's driver.
type mysqlOptions struct {
	*plan
	address
	mysqlTLS
	host, port, socket string
	passed             []string
}

func (p *plan) mysql(a address) error {
	r := mysqlOptions{plan: p, address: a, host: a.hosts[0], port: a.ports[0]}
	for _, o := range a.options {
		if err := r.read(o); err != nil {
			return err
		}
	}
	if a.database == "" {
		return errors.New("its URL names no database; end it with /name")
	}
	if len(a.hosts) > 1 { // a query is cancelled by its number, which on another host is someone else's
		p.notes = append(p.notes, "the hosts after the first are ignored")
	}
	config, err := mysql.ParseDSN("/?" + strings.Join(r.passed, "&"))
	if err != nil {
		return err
	}
	if config.Timeout > 0 {
		p.timeout = config.Timeout
	}
	if strings.HasPrefix(r.host, "/") {
		r.socket = r.host
		r.host = ""
	}
	host := cmp.Or(r.host, "localhost")
	config.User = a.user
	config.Passwd = a.password
	config.DBName = a.database
	config.Net = "tcp"
	config.Addr = net.JoinHostPort(host, cmp.Or(r.port, "3306"))
	if r.socket != "" {
		config.Net = "unix"
		config.Addr = r.socket
	}
	config.Logger = &mysql.NopLogger{}
	if err := r.secure(config, a.scheme, host); err != nil {
		return err
	}
	p.connector, err = mysql.NewConnector(config)
	return err
}

func (r *mysqlOptions) read(o option) error {
	if known, err := r.readTLS(o, r.scheme); known {
		return err
	}
	switch o.key() {
	case "host":
		r.host = o.value
	case "port":
		r.port = o.value
	case "socket", "unixsocket", "localsocket", "socketpath":
		r.socket = strings.TrimSuffix(strings.TrimPrefix(o.value, "("), ")")
	case "connecttimeout":
		if o.name == "connectTimeout" { // Java's and Node's
			return r.wait(o, time.Millisecond)
		}
		return r.wait(o, time.Second)
	case "schema", "pgbouncer", "sessionvariables":
		return r.ignore(o)
	default:
		return r.pass(o)
	}
	return nil
}

// pass leaves an option to the driver, which sets as variables those that are not its own.
func (r *mysqlOptions) pass(o option) error {
	isDrivers := slices.Contains(driverOptions, o.name) && !r.isJDBC()
	if !isDrivers && !r.isServerSetting(o) {
		return r.ignore(o)
	}
	pair := o.name + "=" + strings.ReplaceAll(url.QueryEscape(o.value), "%2C", ",") // charset is a list
	if _, err := mysql.ParseDSN("/?" + pair); err != nil {
		return fmt.Errorf("its option %s has a value that MySQL's driver does not take", o.name)
	}
	r.passed = append(r.passed, pair)
	return nil
}
