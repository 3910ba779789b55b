#include "ui/shell/silencer.h"

#include "ui/style/icons.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QKeyEvent>
#include <QStyle>

Silencer::Silencer(QWidget &window, Desk &desk)
    : m_window(window)
    , m_desk(desk)
{
    // The system's own file dialog would keep the key from us.
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::instance()->installEventFilter(this);
    m_placeTimer.setSingleShot(true);
    connect(&m_placeTimer, &QTimer::timeout, this, &Silencer::placeDouble);
    connect(&desk.alarms(), &AlarmList::changed, &m_placeTimer, qOverload<>(&QTimer::start));
}

Silencer::~Silencer()
{
    delete m_double;
}

QPushButton *Silencer::createButton(const char *name)
{
    QPushButton *button = ::createButton(name, ' ' + Tr::tr("Silence"));
    button->setAccessibleName(Tr::tr("Silence"));
    button->setMinimumSize(scaled(96), scaled(34));
    button->setIconSize({scaled(18), scaled(18)});
    return button;
}

void Silencer::showSounding(QPushButton *button, bool isSounding)
{
    if (button->property("primary") == isSounding)
        return;
    const Theme &theme = Theme::current();
    button->setProperty("primary", isSounding);
    button->setIcon(iconOf(Icon::Silence, isSounding ? theme.card : theme.muted));
    button->style()->unpolish(button);
    button->style()->polish(button);
    setObjection(button, isSounding ? QString() : Tr::tr("The horn is not sounding."));
}

bool Silencer::eventFilter(QObject *watched, QEvent *event)
{
    switch (event->type()) {
    case QEvent::KeyPress:
        if (static_cast<QKeyEvent *>(event)->key() != Qt::Key_F8)
            break;
        m_desk.silence();
        return true;
    case QEvent::Show:
    case QEvent::Hide:
    case QEvent::Move:
    case QEvent::Resize:
        if (watched->isWindowType())
            m_placeTimer.start();
        break;
    default:
        break;
    }
    return false;
}

void Silencer::placeDouble()
{
    QWidget *dialog = m_desk.alarms().sounding() ? QApplication::activeModalWidget() : nullptr;
    const auto *original = dialog ? m_window.findChild<QPushButton *>("silence") : nullptr;
    if (m_double && (!original || m_double->parent() != dialog))
        delete m_double;
    if (!original)
        return;
    if (!m_double) {
        m_double = createButton("silenceOverDialog");
        m_double->setParent(dialog,
                            Qt::Tool | Qt::FramelessWindowHint | Qt::WindowDoesNotAcceptFocus);
        m_double->setAttribute(Qt::WA_ShowWithoutActivating);
        m_double->setFocusPolicy(Qt::NoFocus);
        showSounding(m_double, true);
        connect(m_double, &QPushButton::clicked, &m_desk, &Desk::silence);
    }
    m_double->setGeometry({original->mapToGlobal(QPoint()), original->size()});
    m_double->show();
}
