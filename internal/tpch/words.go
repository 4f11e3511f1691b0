package tpch

import "strings"

// A list's length sets how many rows a condition on one of its words lets through.
var (
	regions = strings.Fields("Africa America Asia Europe Oceania")
	// nations has five for each region, in the regions' order.
	nations = strings.Fields(`Ghana Mali Namibia Senegal Uganda  Bolivia Chile Cuba Mexico Panama
		Bhutan Korea Laos Nepal Oman  Austria Greece Norway Poland Spain  Fiji Nauru Palau Samoa Tonga`)

	segments     = strings.Fields("farming garden kitchen marine office")
	priorities   = strings.Fields("1-now 2-soon 3-usual 4-later 5-whenever")
	shipModes    = strings.Fields("barge bicycle courier drone lorry post train")
	instructions = []string{"hand over", "leave at door", "ring first", "sign for it"}

	// A part's type is a grade, a finish and a material.
	grades    = strings.Fields("basic bargain fine heavy light sale")
	finishes  = strings.Fields("etched glazed matt oiled painted")
	materials = strings.Fields("bronze glass iron oak zinc")

	// A container is a size and a shape.
	sizes  = strings.Fields("tiny small mid big huge")
	shapes = strings.Fields("bag box crate flask pot reel sack tube")

	// A part's name is five of these.
	plants = strings.Fields(`acacia alder aloe aspen aster bamboo basil beech birch bracken briar cactus
		cedar cherry clover cypress dahlia daisy dill elder fennel fern fig flax foxglove gorse hazel
		heather hemlock holly iris ivy jasmine juniper kelp larch laurel lilac lily linden lotus lupin
		mallow maple mint moss myrtle nettle nutmeg orchid pansy parsley peony pine poplar poppy quince
		reed rowan rue saffron sage sedge sorrel spruce tansy teak thistle thyme tulip vetch violet
		walnut willow yarrow yew yucca zinnia barley millet`)

	remarks = strings.Fields(`again agreed asked before boxed called checked damaged early fragile gift
		held kept late left noted packed paid phoned quoted refund sealed sent signed stacked weighed wrap`)
)
