package connect

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An option is a name and a value, as the user wrote them. Messages give only the name.
type option struct{ name, value string }

var (
	optionName = regexp.MustCompile(`^[A-Za-z_][\w.-]*$`)
	separators = strings.NewReplacer("-", "", "_", "")
	// protective finds the options that may ask for encryption, or for proof of who the server is.
	protective = regexp.MustCompile(`ssl|tls|crypt|cipher|cert|truststore|keystore|secure|` +
		`requirepeer|serverpubkey|rsapublickey|socketfactory`)
	innerPassword = regexp.MustCompile(`(?i)\b(password|pwd)\s*=`)
)

// fold makes one word of ssl-mode, ssl_mode and sslMode.
func fold(word string) string { return separators.Replace(strings.ToLower(word)) }

func (o option) key() string { return fold(o.name) }

// hidesPassword reports whether a wrong separator left a password in this
// option's value, which a server might quote.
func (o option) hidesPassword() bool {
	return !strings.Contains(o.key(), "password") && innerPassword.MatchString(o.value)
}

func (o option) isOn() bool {
	return slices.Contains([]string{"true", "1", "yes", "on"}, fold(o.value))
}

func (o option) isOff() bool {
	return slices.Contains([]string{"false", "0", "no", "off"}, fold(o.value))
}

func (o option) truth() (bool, error) {
	if !o.isOn() && !o.isOff() {
		return false, o.mustBe("true or false")
	}
	return o.isOn(), nil
}

func (o option) number() (int, error) {
	n, err := strconv.ParseUint(o.value, 10, 31)
	if err != nil {
		return 0, o.mustBe("a whole number")
	}
	return int(n), nil
}

func (o option) mustBe(what string) error {
	return fmt.Errorf("its option %s must be %s", o.name, what)
}

// refusal is for a protection that we cannot give.
func (o option) refusal() error {
	return fmt.Errorf("%s asks for a protection that lisad cannot give, so it does not go on without it", o.name)
}

// clientOptions belong to other programs' drivers and pools, though they look
// like settings of a server.
var clientOptions = strings.Fields(`
	connection_limit pool_timeout socket_timeout statement_cache_size max_connection_lifetime max_idle_connection_lifetime
	pool pool_size pool_recycle pool_pre_ping max_overflow prepared_statement_cache_size prepared_statements prepare_threshold
	pool_max_conns pool_min_conns pool_max_conn_lifetime pool_max_conn_idle_time pool_health_check_period
	default_query_exec_mode statement_cache_capacity description_cache_capacity binary_parameters
	reconnect encoding supa workaround uselibpqcompat async_fallback
	use_unicode binary_prefix local_infile read_timeout write_timeout auth_plugin prefer_socket strict`)

// isServerSetting guesses for an option that we do not know. The servers write
// theirs in lower case, and refuse by name one that they do not have.
func (a address) isServerSetting(o option) bool {
	plain := o.name == strings.ToLower(o.name) && !strings.Contains(o.name, "-")
	return plain && !a.isJDBC() && !protective.MatchString(o.key()) && !slices.Contains(clientOptions, o.name)
}

// ignore passes over an option, unless it may ask for protection.
func (p *plan) ignore(o option) error {
	if protective.MatchString(o.key()) && o.value != "" && !o.isOff() {
		return o.refusal()
	}
	p.ignored = append(p.ignored, o.name)
	return nil
}

// wait sets how long a server may take to let us in. Zero leaves our own limit.
func (p *plan) wait(o option, unit time.Duration) error {
	n, err := o.number()
	if n > 0 {
		p.timeout = time.Duration(n) * unit
	}
	return err
}

func ignoredNote(names []string) []string {
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	last := len(names) - 1
	switch len(names) {
	case 0:
		return nil
	case 1:
		return []string{"the option " + names[0] + " is ignored"}
	}
	return []string{"the options " + strings.Join(names[:last], ", ") + " and " + names[last] + " are ignored"}
}
