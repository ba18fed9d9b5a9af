//! Discovery and one session, over blocking sockets.

use std::io::{ErrorKind, Read, Write};
use std::net::{IpAddr, Ipv4Addr, TcpListener, TcpStream, UdpSocket};
use std::thread;
use std::time::{Duration, Instant};

use mpls_wire::ldp::message::{Hello, Initialization, KeepAlive};
use mpls_wire::ldp::tlv::{
    DualStack, HelloFlags, HelloParameters, SessionParameters, TransportAddress,
    UnrecognizedNotificationCapability,
};
use mpls_wire::ldp::{
    self, EncodeMessage, Framer, LdpId, MaxPduLength, Message, MessageId, PORT, Packer, Pdu,
    PduBuilder, Receiver, Verdict,
};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const ALL_ROUTERS: Ipv4Addr = Ipv4Addr::new(224, 0, 0, 2);
const HOLD_SECONDS: u16 = 15;
const RULES: Receiver = Receiver::new();

/// An LSR whose Hello has been heard.
#[derive(Clone, Copy)]
pub struct Neighbour {
    pub ldp_id: LdpId,
    pub transport_address: IpAddr,
}

/// Sends Hellos from `address` for as long as the program runs, and waits for another LSR's.
pub fn discover(address: Ipv4Addr, dual_stack: Option<DualStack>) -> Result<Neighbour> {
    let listener = UdpSocket::bind((ALL_ROUTERS, PORT))?;
    listener.join_multicast_v4(&ALL_ROUTERS, &address)?;
    listener.set_read_timeout(Some(Duration::from_secs(60)))?;

    let mut hello = Vec::new();
    let parameters = HelloParameters::new(HOLD_SECONDS, HelloFlags::empty());
    PduBuilder::new(&mut hello, LdpId::new(address, 0)).push(
        &Hello::new(0, parameters).append(TransportAddress::new(address)).append(dual_stack),
    )?;
    let sender = UdpSocket::bind((address, PORT))?;
    sender.set_multicast_loop_v4(false)?;
    thread::spawn(move || {
        while sender.send_to(&hello, (ALL_ROUTERS, PORT)).is_ok() {
            thread::sleep(Duration::from_secs(1));
        }
    });

    let mut datagram = [0; 4100];
    loop {
        let (length, source) = listener.recv_from(&mut datagram)?;
        // Discovery drops whatever is malformed, silently.
        let Ok(pdu) = Pdu::parse(&datagram[..length]) else { continue };
        for raw in pdu.messages().flatten() {
            if let Verdict::Process(Message::Hello(hello)) = RULES.receive(raw) {
                let stated = hello.ipv4_transport_address().map(|tlv| tlv.address.into());
                let transport_address = stated.unwrap_or(source.ip());
                return Ok(Neighbour { ldp_id: pdu.ldp_id(), transport_address });
            }
        }
    }
}

/// A session with one neighbour.
pub struct Session {
    pub stream: TcpStream,
    framer: Framer,
    ldp_id: LdpId,
    peer: LdpId,
    max_length: MaxPduLength,
    keepalive_time: Duration,
    last_id: u32,
    last_sent: Instant,
    last_heard: Instant,
}

impl Session {
    /// Connects, or waits to be connected to, and exchanges Initializations (RFC 5036, section 2.5).
    pub fn open(address: Ipv4Addr, neighbour: Neighbour) -> Result<Self> {
        let is_active = IpAddr::V4(address) > neighbour.transport_address;
        let stream = if is_active {
            TcpStream::connect((neighbour.transport_address, PORT))?
        } else {
            TcpListener::bind((address, PORT))?.accept()?.0
        };
        stream.set_read_timeout(Some(Duration::from_millis(200)))?;
        let mut session = Self {
            stream,
            framer: Framer::new(),
            ldp_id: LdpId::new(address, 0),
            peer: neighbour.ldp_id,
            max_length: MaxPduLength::DEFAULT,
            keepalive_time: Duration::from_secs(HOLD_SECONDS.into()),
            last_id: 0,
            last_sent: Instant::now(),
            last_heard: Instant::now(),
        };

        let parameters = SessionParameters::new(HOLD_SECONDS, neighbour.ldp_id);
        let ours = Initialization::new(session.next_id(), parameters)
            .append(UnrecognizedNotificationCapability::new(true));
        if is_active {
            session.send(&[ours])?;
        }
        let mut theirs = None;
        while theirs.is_none() {
            session.read(|message| {
                if let Message::Initialization(initialization) = message {
                    theirs = Some(initialization.parameters);
                }
            })?;
        }
        if !is_active {
            session.send(&[ours])?;
        }
        let theirs = theirs.unwrap_or(parameters);
        session.max_length = parameters.max_pdu_length.negotiate(theirs.max_pdu_length);
        session.framer.set_max_length(session.max_length);
        session.keepalive_time =
            Duration::from_secs(HOLD_SECONDS.min(theirs.keepalive_secs).into());
        session.keep_alive()?;
        Ok(session)
    }

    pub fn next_id(&mut self) -> MessageId {
        self.last_id += 1;
        MessageId(self.last_id)
    }

    /// Sends `messages` in as few PDUs as they fit in.
    pub fn send(&mut self, messages: &[impl EncodeMessage]) -> Result<()> {
        let mut bytes = Vec::new();
        let mut packer = Packer::new(&mut bytes, self.ldp_id).with_max_length(self.max_length);
        messages.iter().try_for_each(|message| packer.push(message))?;
        self.last_sent = Instant::now();
        Ok(self.stream.write_all(&bytes)?)
    }

    /// Keeps the session alive, and hands `process` the messages that arrive within a moment.
    pub fn poll(&mut self, process: impl FnMut(&Message<'_>)) -> Result<()> {
        if self.last_sent.elapsed() > self.keepalive_time / 3 {
            self.keep_alive()?;
        }
        self.read(process)
    }

    fn keep_alive(&mut self) -> Result<()> {
        let id = self.next_id();
        self.send(&[KeepAlive::new(id)])
    }

    fn read(&mut self, mut process: impl FnMut(&Message<'_>)) -> Result<()> {
        let mut chunk = [0; 16 * 1024];
        let length = match self.stream.read(&mut chunk) {
            Ok(0) => return Err("the peer closed the session".into()),
            Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) => {
                let is_alive = self.last_heard.elapsed() < self.keepalive_time;
                return if is_alive { Ok(()) } else { Err("the peer has gone silent".into()) };
            }
            other => other?,
        };
        self.last_heard = Instant::now();

        let mut faults = Vec::new();
        let fatal = self.judge(&chunk[..length], &mut process, &mut faults).err();
        for fault in faults.into_iter().chain(fatal) {
            let id = self.next_id();
            self.send(&[fault.notification(id)])?;
        }
        fatal.map_or(Ok(()), |fault| Err(fault.into()))
    }

    /// Applies the receive rules to a chunk of the stream, until a fault ends the session.
    fn judge(
        &mut self,
        mut chunk: &[u8],
        process: &mut impl FnMut(&Message<'_>),
        advisories: &mut Vec<ldp::Error>,
    ) -> std::result::Result<(), ldp::Error> {
        while let Some(pdu) = self.framer.next_pdu(&mut chunk)? {
            RULES.check_pdu(pdu, self.peer, self.max_length)?;
            for raw in pdu.messages() {
                match RULES.receive(raw?) {
                    Verdict::Process(message) => process(&message),
                    Verdict::Ignore(_) => {}
                    Verdict::Notify(fault) if fault.is_fatal() => return Err(fault),
                    Verdict::Notify(fault) => advisories.push(fault),
                }
            }
        }
        Ok(())
    }
}
