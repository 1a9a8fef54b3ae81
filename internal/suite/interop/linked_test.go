package interop_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/containers/containers/hashmap"
)

func TestLinkedMapKeepsItsOrderInYAML(t *testing.T) {
	const text = "z: 1\na10: []\nm: null\na9: x"
	var m hashmap.LinkedMap[string, any]
	require.NoError(t, yaml.Unmarshal([]byte(text), &m))
	require.Equal(t, "map[z:1 a10:[] m:<nil> a9:x]", m.String())
	require.Equal(t, text, yamlOf(t, &m))
}
