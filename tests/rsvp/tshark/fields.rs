//! Which of tshark's fields holds which of our values.

use std::net::{Ipv4Addr, Ipv6Addr};

use serde_json::{Value, json};

use self::Part::*;
use super::at;

pub struct Field {
    /// tshark's name for it, without `rsvp.`.
    pub name: &'static str,
    classes: &'static [u64],
    /// Empty for all.
    c_types: &'static [u64],
    /// Where it is in the JSON of an object's value.
    path: &'static str,
    part: Part,
}

/// What tshark's field holds of our value.
#[derive(Clone, Copy)]
enum Part {
    Same,
    ZeroIfAbsent,
    /// An address, or a prefix's, if it is of this family.
    Ipv4,
    Ipv6,
    /// A prefix's length.
    Length,
    Integer,
    Float,
    Dscp,
    /// A DSCP, as the byte that has it in its highest bits.
    DscpByte,
    /// The first 32 attribute flags, as a number.
    FirstFlags,
    /// The length that a DLCI length indicator stands for.
    DlciBits,
    /// A flag, as the byte that has it in its highest bit.
    HighBit,
    // The rest are tshark's mistakes: it takes an IPv6 address for an IPv4 one, masks a VPI to 7
    // bits and Juniper's values to 16, and reads a detour's addresses backwards.
    FirstWord,
    LowSevenBits,
    LowSixteenBits,
    Reversed,
}

impl Field {
    /// Its values in `object`, if it is a field of that type of object.
    pub fn values(&self, object: &Value) -> Option<Vec<Value>> {
        let is_listed =
            |list: &[u64], key| list.is_empty() || list.contains(&object[key].as_u64().unwrap());
        if !is_listed(self.classes, "class") || !is_listed(self.c_types, "c_type") {
            return None;
        }
        if matches!(self.part, ZeroIfAbsent) && object["value"].get(self.path).is_none() {
            return Some(vec![json!(0)]);
        }
        Some(
            at(&object["value"], self.path)
                .into_iter()
                .filter_map(|value| self.part.of(value))
                .collect(),
        )
    }
}

impl Part {
    fn of(self, value: &Value) -> Option<Value> {
        let mut prefix = value.as_str().unwrap_or("").split('/');
        let address = prefix.next()?;
        match self {
            Same | ZeroIfAbsent => Some(value.clone()),
            Ipv4 => address.contains('.').then(|| json!(address)),
            Ipv6 => address.contains(':').then(|| json!(address)),
            Length => Some(json!(prefix.next()?)),
            Integer => value.is_u64().then(|| value.clone()),
            Float => (!value.is_u64()).then(|| value.clone()),
            Dscp => Some(json!(value.as_u64()? >> 10)),
            DscpByte => Some(json!(value.as_u64()? << 2)),
            DlciBits => Some(json!(if *value == 2 { 23 } else { 10 })),
            HighBit => Some(json!(u8::from(value.as_bool()?) << 7)),
            FirstWord => Some(json!(Ipv4Addr::from(
                *address.parse::<Ipv6Addr>().ok()?.octets().first_chunk::<4>()?
            ))),
            LowSevenBits => Some(json!(value.as_u64()? & 0x7F)),
            LowSixteenBits => Some(json!(value.as_u64()? & 0xFFFF)),
            Reversed => Some(json!(Ipv4Addr::from(
                address.parse::<Ipv4Addr>().ok()?.to_bits().swap_bytes()
            ))),
            FirstFlags => {
                let bits = at(value, "bits").into_iter().filter_map(Value::as_u64);
                Some(json!(bits.filter(|&bit| bit < 32).map(|bit| 1 << (31 - bit)).sum::<u64>()))
            }
        }
    }
}

/// Whether tshark 4.0 gives no values to compare for some part of this object.
pub fn is_beyond_tshark(object: &Value) -> bool {
    let has = |path| at(&object["value"], path).into_iter().any(|value| value != "");
    match (object["class"].as_u64().unwrap(), object["c_type"].as_u64().unwrap()) {
        // It reads past the end of the IPv6 P2MP session.
        (1, 14) => true,
        // It shows the value of these two codes as a class, and mixes exclusions with interfaces.
        (6, _) => {
            matches!(object["value"]["code"].as_u64(), Some(13 | 14))
                || has("interfaces.exclusions")
        }
        (14, _) => !has("data"),
        (207, _) => !has("name"),
        // It splits or cuts a long label, and lacks exclusions and attributes inside routes.
        (16 | 34 | 35 | 129, _) => has("data"),
        // It reads only the first SRLG of a subobject.
        (21, _)
            if at(&object["value"], "hops.srlgs").len() > at(&object["value"], "hops.34").len() =>
        {
            true
        }
        (20 | 21, _) => has("hops.data") || has("hops.start") || has("hops.5,33"),
        // It has the layouts of a draft of RFC 6107.
        (193, 2..=4) | (199, 3 | 4) => true,
        // It lacks the forms for IPsec, for VPNs and for IPv6 aggregates.
        (1, 3 | 4 | 10 | 19..) | (3, 5 | 6) | (10 | 11, 4 | 5 | 10 | 14..) => true,
        _ => false,
    }
}

const fn field(
    name: &'static str,
    classes: &'static [u64],
    c_types: &'static [u64],
    path: &'static str,
    part: Part,
) -> Field {
    Field { name, classes, c_types, path, part }
}

#[rustfmt::skip]
pub const FIELDS: &[Field] = &[
    field("session.ip", &[1], &[1], "destination", Same),
    field("session.destination_address", &[1], &[2], "destination", Same),
    field("session.ip", &[1], &[7], "endpoint", Same),
    field("session.proto", &[1], &[1], "protocol", Same),
    field("session.protocol", &[1], &[2], "protocol", Same),
    field("session.port", &[1], &[1], "port", Same),
    field("session.destination_port", &[1], &[2], "port", Same),
    field("session.ip", &[1], &[8], "endpoint", FirstWord),
    field("session.tunnel_id", &[1], &[], "tunnel_id", Same),
    field("session.ext_tunnel_id", &[1], &[7, 13], "extended_tunnel_id", Same),
    field("session.p2mp_id", &[1], &[], "p2mp_id", Same),
    field("session.flags", &[1], &[1, 2], "flags.police", Same),
    field("hop.neighbor_address_ipv4", &[3], &[1, 3], "address", Same),
    field("neighbor_address_ipv6", &[3], &[2, 4], "address", Same),
    field("hop.logical_interface", &[3], &[], "logical_interface", Same),
    field("ifid_tlv.interface_id", &[3], &[], "interfaces.interface_id", Same),
    field("ifid_tlv.interface_id", &[6], &[3], "interfaces.interface_id", Same),
    field("ifid_tlv.ipv4_address", &[3], &[], "interfaces.address", Ipv4),
    field("ifid_tlv.ipv4_address", &[6], &[3], "interfaces.1,3,4,5,14,16,18.address", Ipv4),
    field("ifid_tlv.ipv6_address", &[3], &[], "interfaces.address", Ipv6),
    field("ifid_tlv.ipv6_address", &[6], &[3], "interfaces.address", Ipv6),
    // tshark names the lowest bit the handshake flag, where RFC 2747 draws the highest.
    field("integrity.flags", &[4], &[], "flags.handshake", HighBit),
    field("integrity.key_identifier", &[4], &[], "key_id", Same),
    field("integrity.sequence_number", &[4], &[], "sequence_number", Same),
    field("integrity.hash", &[4], &[], "digest", Same),
    field("refresh_interval", &[5], &[], "refresh_period", Same),
    field("error.error_node_ipv4", &[6], &[1, 3], "node", Same),
    field("error.error_node_ipv6", &[6], &[2, 4], "node", Same),
    field("error.error_code", &[6], &[], "code", Same),
    field("error_value", &[6], &[], "value", Same),
    field("error_flags.in_place", &[6], &[], "flags.in_place", Same),
    field("error_flags.not_guilty", &[6], &[], "flags.not_guilty", Same),
    field("error_flags.path_state_removed", &[6], &[], "flags.path_state_removed", Same),
    field("scope.ipv4_address", &[7], &[1], "senders", Same),
    field("scope.ipv6_address", &[7], &[2], "senders", Same),
    field("style.style", &[8], &[], "style", Same),
    field("flowspec.service_header", &[9], &[], "service", Same),
    field("flowspec.token_bucket_rate", &[9], &[], "rate", Same),
    field("flowspec.token_bucket_size", &[9], &[], "size", Same),
    field("flowspec.peak_data_rate", &[9], &[], "peak_rate", Same),
    field("flowspec.rate", &[9], &[], "reserved_rate", Same),
    field("flowspec.slack_term", &[9], &[], "slack", Same),
    field("minimum_policed_unit", &[9, 12], &[], "min_policed_unit", Same),
    field("maximum_packet_size", &[9, 12], &[], "max_packet_size", Same),
    field("sender.ip", &[10, 11], &[1, 7], "address", Same),
    field("template_filter.source_address_ipv6", &[10, 11], &[2], "address", Same),
    field("template_filter.ipv4_tunnel_sender_address", &[10, 11], &[12], "address", Same),
    field("template_filter.ipv6_tunnel_sender_address", &[10, 11], &[13], "address", Same),
    field("sender.ip", &[10, 11], &[8], "address", FirstWord),
    field("sender.port", &[10, 11], &[1], "port", Same),
    field("template_filter.source_port", &[10, 11], &[2], "port", Same),
    field("sender.lsp_id", &[10, 11], &[], "lsp_id", Same),
    field("template_filter.sub_group_originator_id", &[10, 11], &[], "sub_group_originator", Same),
    field("template_filter.sub_group_id", &[10, 11], &[], "sub_group_id", Same),
    field("tspec.service_header", &[12], &[], "service", Same),
    field("tspec.token_bucket_rate", &[12], &[], "rate", Same),
    field("tspec.token_bucket_size", &[12], &[], "size", Same),
    field("tspec.peak_data_rate", &[12], &[], "peak_rate", Same),
    field("adspec.service_header", &[13], &[], "fragments.service", Same),
    field("adspec.break_bit", &[13], &[], "fragments.broken", Same),
    field("adspec.type", &[13], &[], "fragments.parameters.type", Same),
    field("adspec.uint", &[13], &[], "fragments.parameters.value", Integer),
    field("adspec.float", &[13], &[], "fragments.parameters.value", Float),
    field("policy.data", &[14], &[], "data", Same),
    field("confirm.receiver_address_ipv4", &[15], &[1], "address", Same),
    field("confirm.receiver_address_ipv6", &[15], &[2], "address", Same),
    field("label.label", &[16, 34, 35, 129], &[1], "label", Same),
    field("label.generalized_label", &[16, 34, 35, 129], &[2], "label", Same),
    field("label_request.l3pid", &[19], &[], "l3pid", Same),
    field("label_request.m", &[19], &[], "merge", Same),
    field("label_request.min_vpi", &[19], &[], "min_vpi", Same),
    field("label_request.min_vci", &[19], &[], "min_vci", Same),
    field("label_request.max_vpi", &[19], &[], "max_vpi", LowSevenBits),
    field("label_request.max_vci", &[19], &[], "max_vci", Same),
    field("label_request.dlci_length", &[19], &[], "dlci_length", DlciBits),
    field("label_request.min_dlci", &[19], &[], "min_dlci", Same),
    field("label_request.max_dlci", &[19], &[], "max_dlci", Same),
    field("label_request.lsp_encoding_type", &[19], &[], "encoding", Same),
    field("label_request.switching_type", &[19], &[], "switching_type", Same),
    field("label_request.g_pid", &[19], &[], "payload", Same),
    field("loose_hop", &[20], &[], "hops.1,2,3,4,6,7,35.loose", Same),
    field("ero_rro_subobjects.ipv4_hop", &[20, 21], &[], "hops.prefix", Ipv4),
    field("ero_rro_subobjects.ipv6_hop", &[20, 21], &[], "hops.prefix", Ipv6),
    field("ero_rro_subobjects.prefix_length", &[20, 21], &[], "hops.prefix", Length),
    field("ero_rro_subobjects.label", &[20, 21], &[], "hops.label", Same),
    field("ero_rro_subobjects.router_id", &[20, 21], &[], "hops.router_id", Same),
    field("ero_rro_subobjects.interface_id", &[20, 21], &[], "hops.interface_id", Same),
    field("ero_rro_subobjects.autonomous_system", &[20], &[], "hops.as_number", Same),
    field("rro.flags.local_avail", &[21], &[], "hops.flags.local_protection_available", Same),
    field("rro.flags.local_in_use", &[21], &[], "hops.flags.local_protection_in_use", Same),
    field("rro.flags.bandwidth", &[21], &[], "hops.1.flags.bandwidth_protection", Same),
    field("rro.flags.backup_tunnel_bandwidth", &[21], &[], "hops.2.flags.bandwidth_protection", Same),
    field("rro.flags.node", &[21], &[], "hops.1.flags.node_protection", Same),
    field("rro.flags.backup_tunnel_hop", &[21], &[], "hops.2.flags.node_protection", Same),
    field("rro.flags.node_address", &[21], &[], "hops.1,2.flags.node_id", Same),
    field("rro.flags.global_label", &[21], &[], "hops.flags.global", Same),
    field("hello.source_instance", &[22], &[], "source", Same),
    field("hello.destination_instance", &[22], &[], "destination", Same),
    field("message_id.flags", &[23], &[], "flags.ack_desired", Same),
    field("message_id.epoch", &[23], &[], "epoch", Same),
    field("message_id.message_id", &[23], &[], "id", Same),
    field("message_id_ack.epoch", &[24], &[], "epoch", Same),
    field("message_id_ack.message_id", &[24], &[], "id", Same),
    field("message_id_list.epoch", &[25], &[1], "epoch", Same),
    field("message_id_list.message_id", &[25], &[], "ids", Same),
    field("label_set.action", &[36], &[], "action", Same),
    field("label_set.type", &[36], &[], "label_type", Same),
    field("label_set.subchannel", &[36], &[], "subchannels", Same),
    field("pi.flags.secondary_lsp", &[37], &[], "secondary", Same),
    field("pi_link.flags.shared", &[37], &[], "link_flags.shared", Same),
    field("pi_link.flags.enhanced", &[37], &[], "link_flags.enhanced", Same),
    field("rfc4872.secondary", &[37], &[], "flags.secondary", Same),
    field("rfc4872.protecting", &[37], &[], "flags.protecting", Same),
    field("pi_lsp.flags.full_rerouting", &[37], &[], "lsp_flags.rerouting", Same),
    field("pi_lsp.flags.1plus1_bidirectional", &[37], &[], "lsp_flags.bidirectional", Same),
    field("protection_info.required", &[37], &[], "required", Same),
    field("s2l_sub_lsp.destination_ipv4_address", &[50], &[1], "address", Same),
    field("s2l_sub_lsp.destination_ipv6_address", &[50], &[2], "address", Same),
    field("detour.plr_id", &[63], &[7], "pairs.plr", Reversed),
    field("detour.avoid_node_id", &[63], &[7], "pairs.avoid_node", Reversed),
    field("diffserv.map.exp", &[65], &[], "mappings.exp", Same),
    field("diffserv.phbid.dscp", &[65], &[1], "mappings.phb", Dscp),
    field("diffserv.phbid.dscp", &[65], &[2], "scheduling_class", Dscp),
    field("dste.classtype", &[66], &[], "class_type", Same),
    field("restart_cap.restart_time", &[131], &[], "restart_time", Same),
    field("restart_cap.recovery_time", &[131], &[], "recovery_time", Same),
    field("lsp_tunnel_if_id.router_id", &[193], &[], "router_id", Same),
    field("lsp_tunnel_if_id.interface_id", &[193], &[], "interface_id", Same),
    field("notify_request.notify_node_address_ipv4", &[195], &[1], "address", Same),
    field("notify_request.notify_node_address_ipv6", &[195], &[2], "address", Same),
    field("admin_status.reflect", &[196], &[], "reflect", Same),
    field("admin_status.testing", &[196], &[], "testing", Same),
    field("admin_status.down", &[196], &[], "administratively_down", Same),
    field("admin_status.delete", &[196], &[], "deletion_in_progress", Same),
    field("lsp_attr", &[67, 197], &[], "tlvs", FirstFlags),
    field("association.type", &[199], &[1, 2], "type", Same),
    field("association.id", &[199], &[1, 2], "id", Same),
    field("association.source_ipv4", &[199], &[1], "source", Same),
    field("association.source_ipv6", &[199], &[2], "source", Same),
    field("fast_reroute.setup_priority", &[205], &[], "setup_priority", Same),
    field("fast_reroute.hold_priority", &[205], &[], "holding_priority", Same),
    field("fast_reroute.hop_limit", &[205], &[], "hop_limit", Same),
    field("frr.flags.one2one_backup", &[205], &[], "flags.one_to_one_backup_desired", Same),
    field("frr.flags.facility_backup", &[205], &[], "flags.facility_backup_desired", Same),
    field("fast_reroute.bandwidth", &[205], &[], "bandwidth", Same),
    field("fast_reroute.include_any", &[205], &[], "include_any", Same),
    field("fast_reroute.exclude_any", &[205], &[], "exclude_any", Same),
    field("fast_reroute.include_all", &[205], &[1], "include_all", Same),
    field("session_attribute.name", &[207], &[], "name", Same),
    field("session_attribute.setup_priority", &[207], &[], "setup_priority", Same),
    field("session_attribute.hold_priority", &[207], &[], "holding_priority", Same),
    field("session_attribute.exclude_any", &[207], &[], "exclude_any", Same),
    field("session_attribute.include_any", &[207], &[], "include_any", Same),
    field("session_attribute.include_all", &[207], &[], "include_all", Same),
    field("sa.flags.local", &[207], &[], "flags.local_protection_desired", Same),
    field("sa.flags.label", &[207], &[], "flags.label_recording_desired", Same),
    field("sa.flags.se_style", &[207], &[], "flags.se_style_desired", Same),
    field("sa.flags.bandwidth", &[207], &[], "flags.bandwidth_protection_desired", Same),
    field("sa.flags.node", &[207], &[], "flags.node_protection_desired", Same),
    field("ero_rro_subobjects.path_key", &[20], &[], "hops.path_key", Same),
    field("ero_rro_subobjects.pce_id_ipv4", &[20], &[], "hops.pce", Ipv4),
    field("ero_rro_subobjects.pce_id_ipv6", &[20], &[], "hops.pce", Ipv6),
    field("rro.sobj.dbit", &[21], &[], "hops.34.upstream", Same),
    field("xro.sobj.srlg.id", &[21], &[], "hops.srlgs", Same),
    field("ifid_tlv.label", &[6], &[3], "interfaces.label", Same),
    field("ifid_tlv.node_id", &[6], &[3], "interfaces.8,21.address", Same),
    field("ifid_tlv.area", &[6], &[3], "interfaces.ospf_area", Same),
    field("ifid_tlv.autonomous_system", &[6], &[3], "interfaces.as_number", Same),
    field("juniper.type", &[204], &[], "properties.type", Same),
    field("juniper.attrib.cos", &[204], &[], "properties.1.value", LowSixteenBits),
    field("juniper.attrib.metric1", &[204], &[], "properties.2.value", LowSixteenBits),
    field("juniper.attrib.metric2", &[204], &[], "properties.4.value", LowSixteenBits),
    field("juniper.attrib.ccc_status", &[204], &[], "properties.8.value", LowSixteenBits),
    field("juniper.attrib.path", &[204], &[], "properties.16.value", LowSixteenBits),
    field("obj_private.enterprise", &[188, 191, 252, 255], &[], "enterprise", Same),
    field("xro.sobj.lbit", &[232], &[], "exclusions.1,2,34.avoid", Same),
    field("ero_rro_subobjects.ipv6_hop", &[232], &[], "exclusions.2.prefix", Ipv6),
    field("ero_rro_subobjects.prefix_length", &[232], &[], "exclusions.2.prefix", Length),
    field("ero_rro_subobjects.router_id", &[232], &[], "exclusions.router_id", Same),
    field("ero_rro_subobjects.interface_id", &[232], &[], "exclusions.interface_id", Same),
    field("xro.sobj.ipv4.prefix", &[232], &[], "exclusions.1.prefix", Length),
    field("xro.sobj.ipv4.attr", &[232], &[], "exclusions.1.attribute", Same),
    field("xro.sobj.ipv4.addr", &[232], &[], "exclusions.prefix", Ipv4),
    field("xro.sobj.srlg.id", &[232], &[], "exclusions.srlg", Same),
    field("session.short_call_id", &[1], &[7, 8], "call_id", ZeroIfAbsent),
    field("session.ip", &[1], &[9], "destination", Same),
    field("session.ip", &[1], &[11], "endpoint", Same),
    field("session.dscp", &[1], &[9], "dscp", Same),
    field("session.extended_ipv4_address", &[1], &[11], "extended_tunnel_id", Same),
    field("sender.ip", &[10, 11], &[9], "address", Same),
    field("tspec.signal_type", &[12], &[], "signal_type", Same),
    field("tspec.number_of_contiguous_components", &[12], &[], "contiguous_components", Same),
    field("tspec.number_of_virtual_components", &[12], &[], "virtual_components", Same),
    field("tspec.multiplier", &[12], &[], "multiplier", Same),
    field("tspec.profile", &[12], &[], "profile", Same),
    field("tspec.mtu", &[12], &[], "mtu", Same),
    field("sender_tspec.standard_contiguous_concatenation", &[12], &[], "concatenation.standard", Same),
    field("sender_tspec.regenerator_section", &[12], &[], "transparency.section", Same),
    field("sender_tspec.multiplex_section", &[12], &[], "transparency.line", Same),
    field("flowspec.signal_type", &[9], &[], "signal_type", Same),
    field("flowspec.number_of_contiguous_components", &[9], &[], "contiguous_components", Same),
    field("flowspec.number_of_virtual_components", &[9], &[], "virtual_components", Same),
    field("flowspec.multiplier", &[9], &[], "multiplier", Same),
    field("flowspec.profile", &[9], &[], "profile", Same),
    field("flowspec.mtu", &[9], &[], "mtu", Same),
    field("flowspec.standard_contiguous_concatenation", &[9], &[], "concatenation.standard", Same),
    field("flowspec.regenerator_section", &[9], &[], "transparency.section", Same),
    field("flowspec.multiplex_section", &[9], &[], "transparency.line", Same),
    field("flowspec.number_of_multiplexed_components", &[9], &[], "multiplexed_components", Same),
    field("number_of_multiplexed_components", &[12], &[], "multiplexed_components", Same),
    field("switching_granularity", &[9, 12], &[], "granularity", Same),
    field("flowspec.m", &[9, 12], &[], "slot_width", Same),
    field("eth_tspec.index", &[9, 12], &[], "tlvs.index", Same),
    field("eth_tspec.cir", &[9, 12], &[], "tlvs.committed_rate", Same),
    field("eth_tspec.cbs", &[9, 12], &[], "tlvs.committed_burst", Same),
    field("eth_tspec.eir", &[9, 12], &[], "tlvs.excess_rate", Same),
    field("eth_tspec.ebs", &[9, 12], &[], "tlvs.excess_burst", Same),
    field("eth_tspec_tlv.coupling_flag", &[9, 12], &[], "tlvs.flags.coupling", Same),
    field("eth_tspec_tlv.color_mode", &[9, 12], &[], "tlvs.flags.color_aware", Same),
    field("dclass.dscp", &[225], &[], "dscps", DscpByte),
    field("guni.srctna.ipv4", &[229], &[], "subobjects.1.address", Ipv4),
    field("guni.srctna.ipv6", &[229], &[], "subobjects.1.address", Ipv6),
    field("guni.dsttna.ipv4", &[229], &[], "subobjects.2.address", Ipv4),
    field("guni.dsttna.ipv6", &[229], &[], "subobjects.2.address", Ipv6),
];
