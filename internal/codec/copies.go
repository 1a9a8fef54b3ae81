package codec

// YAMLOfCopies is [Contents.YAML] where the entries are copies, and so cannot identify their
// container. The identity is as for [GuardText].
func (c *Contents) YAMLOfCopies(identity any) (any, error) {
	doc, err := c.yaml()
	if err != nil {
		return nil, err
	}
	return doc, scoutYAML(identity, c.format.Name, doc)
}
