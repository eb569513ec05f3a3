import type { LibraryClass, LibraryTable } from "../table.js";
import { family, returning } from "./family.js";

const view = "android.view.View";
const textView = "android.widget.TextView";
const context = "android.content.Context";

const alertBuilder: LibraryClass = {
  returns: {
    ...returning(
      "this",
      `setAdapter setCancelable setCustomTitle setIcon setItems setMessage setMultiChoiceItems setNegativeButton
       setNeutralButton setOnCancelListener setOnDismissListener setPositiveButton setSingleChoiceItems setTitle setView`,
    ),
    ...returning("AlertDialog", "create show"),
  },
};

const notificationBuilder: LibraryClass = {
  returns: returning(
    "this",
    `addAction setAutoCancel setCategory setChannelId setColor setContentInfo setContentIntent setContentText
     setContentTitle setDefaults setDeleteIntent setGroup setGroupSummary setLargeIcon setOngoing setOnlyAlertOnce
     setPriority setProgress setShowWhen setSilent setSmallIcon setSound setStyle setSubText setTicker setVibrate
     setVisibility setWhen`,
  ),
};

const notificationStyle: LibraryClass = {
  returns: returning("this", "addLine bigText setBigContentTitle setSummaryText"),
};

const preferences = {
  ...family(null, "Preference"),
  ...family("Preference", "DialogPreference PreferenceGroup SeekBarPreference TwoStatePreference"),
  ...family("DialogPreference", "EditTextPreference ListPreference MultiSelectListPreference"),
  ...family("PreferenceGroup", "PreferenceCategory PreferenceScreen"),
  ...family("TwoStatePreference", "CheckBoxPreference SwitchPreference SwitchPreferenceCompat"),
};

export const android: LibraryTable = {
  "android.app": {
    Activity: { supertypes: [context], returns: { getActionBar: "ActionBar", findViewById: view } },
    ...family("Activity", "ListActivity"),
    ...family(context, "Application Service"),
    ...family(null, "ActionBar Dialog NotificationChannel NotificationChannelGroup"),
    ...family("Dialog", "AlertDialog"),
    ...family("AlertDialog", "ProgressDialog"),
    "AlertDialog.Builder": alertBuilder,
    "Notification.Builder": notificationBuilder,
    "Notification.BigTextStyle": notificationStyle,
    "Notification.InboxStyle": notificationStyle,
  },
  "android.content": family(null, "Intent"),
  "android.graphics": family(null, "Canvas"),
  "android.preference": preferences,
  "android.text": family(null, "Html SpannableString SpannableStringBuilder TextUtils"),
  "android.view": {
    View: { returns: { findViewById: "View", getContext: context } },
    ...family("View", "ViewGroup"),
    Menu: { returns: { ...returning("MenuItem", "add findItem getItem"), addSubMenu: "SubMenu" } },
    ...family("Menu", "ContextMenu SubMenu"),
    MenuItem: { returns: returning("this", "setChecked setEnabled setIcon setTitle setVisible") },
    ActionMode: {},
  },
  "android.widget": {
    ...family(view, "TextView ImageView ProgressBar SearchView Spinner Toolbar"),
    ...family("android.view.ViewGroup", "FrameLayout LinearLayout RelativeLayout"),
    ...family("ImageView", "ImageButton"),
    ...family("TextView", "Button CheckedTextView EditText"),
    ...family("Button", "CompoundButton"),
    ...family("CompoundButton", "CheckBox RadioButton Switch ToggleButton"),
    ...family("EditText", "AutoCompleteTextView MultiAutoCompleteTextView"),
    ...family(null, "ArrayAdapter RemoteViews"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toast: { returns: { makeText: "Toast" } },
  },
  "androidx.appcompat.app": {
    ActionBar: {},
    ...family("android.app.Dialog", "AlertDialog AppCompatDialog"),
    "AlertDialog.Builder": alertBuilder,
    AppCompatActivity: {
      supertypes: ["androidx.fragment.app.FragmentActivity"],
      returns: { getSupportActionBar: "ActionBar" },
    },
  },
  "androidx.appcompat.widget": {
    ...family(textView, "AppCompatButton AppCompatCheckBox AppCompatRadioButton AppCompatTextView SwitchCompat"),
    ...family("android.widget.EditText", "AppCompatEditText"),
    ...family(view, "AppCompatImageButton AppCompatImageView SearchView"),
    PopupMenu: { returns: { getMenu: "android.view.Menu" } },
    Toolbar: { supertypes: [view], returns: { getMenu: "android.view.Menu" } },
  },
  "androidx.core.app": {
    "NotificationCompat.Builder": notificationBuilder,
    "NotificationCompat.BigTextStyle": notificationStyle,
    "NotificationCompat.InboxStyle": notificationStyle,
    "NotificationChannelCompat.Builder": { returns: returning("this", "setDescription setGroup setName setShowBadge") },
    "NotificationChannelGroupCompat.Builder": { returns: returning("this", "setDescription setName") },
  },
  "androidx.preference": {
    ...preferences,
    PreferenceFragmentCompat: {
      supertypes: ["androidx.fragment.app.Fragment"],
      returns: { findPreference: "Preference", getPreferenceScreen: "PreferenceScreen" },
    },
  },
  "com.google.android.material.appbar": family("androidx.appcompat.widget.Toolbar", "MaterialToolbar"),
  "com.google.android.material.button": family("android.widget.Button", "MaterialButton"),
  "com.google.android.material.chip": family("android.widget.CheckBox", "Chip"),
  "com.google.android.material.dialog": family(
    "androidx.appcompat.app.AlertDialog.Builder",
    "MaterialAlertDialogBuilder",
  ),
  "com.google.android.material.snackbar": {
    Snackbar: {
      returns: { make: "Snackbar", ...returning("this", "setAction setActionTextColor setAnchorView setText") },
    },
  },
  "com.google.android.material.tabs": {
    TabLayout: { supertypes: [view], returns: returning("TabLayout.Tab", "newTab getTabAt") },
    "TabLayout.Tab": { returns: returning("this", "setIcon setText") },
  },
  "com.google.android.material.textfield": {
    ...family("android.widget.EditText", "TextInputEditText"),
    TextInputLayout: { supertypes: [view], returns: { getEditText: "android.widget.EditText" } },
  },
};
