<script setup>
import 'orbfield/element';
import { ref } from 'vue';

const hue = ref(0);
</script>

<template>
  <orb-field seed="acme" :hue="hue" style="height: 400px">
    <button type="button" @click="hue = 200">Go blue</button>
  </orb-field>
</template>
